import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { configure } from 'dtogate';
import { validate, validated } from 'dtogate/koa';
import Koa from 'koa';
import { serve, suggest } from '../serve';

configure({ warnings: 'throw' });

const newReview = {
  params: { productId: 'required|integer|min:1' },
  body: {
    stars: 'required|integer|between:1,5',
    text: 'trim|string|maxLength:500',
    'tags.*': 'in:quality,price,delivery',
  },
} as const;

const router = new Router().post('/products/:productId/reviews', validate(newReview), (ctx) => {
  // The types come from the rules: productId and stars are numbers.
  const { params, body } = validated(ctx, newReview);
  ctx.status = 201;
  ctx.body = { productId: params.productId, ...body };
});

const app = new Koa().use(bodyParser()).use(router.routes());

serve(app.callback()).then((url) => {
  const reviews = `${url}/products/7/reviews`;
  console.log(`Reviews are served at ${url}`);
  suggest('A good request (201):', reviews, { stars: 5, text: '  Pours well. ', tags: ['quality'] });
  suggest('A bad request (422):', reviews, { stars: 6, tags: ['colour'] });
});
