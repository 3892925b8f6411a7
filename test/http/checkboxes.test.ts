import { Accepted, Each, IsBoolean, IsString, Nested, Optional, ToBoolean, Transform } from 'dtogate';
import { FRAMEWORKS } from './frameworks';
import { multipart } from './support';

class Prefs {
  @IsBoolean() dark?: boolean;
}

class Signup {
  @IsBoolean() news?: boolean;
  @ToBoolean() offers?: boolean;
  @Optional() tips = false;
  @Nested(() => Prefs) prefs?: Prefs;
  @Each(IsBoolean()) answers?: boolean[];
  @IsString() name?: string;
  @Transform((value) => [value].flat()[0]) @IsBoolean() first?: boolean;
}

class Consent {
  @Accepted() terms: unknown;
}

describe.each(FRAMEWORKS)('a hidden input with a checkbox, on $name', ({ start, validate }) => {
  const serve = () =>
    start({
      routes: [
        ['POST /', [validate({ body: Signup, query: Signup })]],
        ['POST /consent', [validate({ body: Consent })]],
        ['POST /anywhere', [validate({ anywhere: Signup })]],
      ],
    });

  test('is true in a form, in either order', async () => {
    const send = await serve();
    const post = async (form: string, path = '/') => (await send(`POST ${path}`, { form })).body.validated;
    for (const form of ['news=0&news=1', 'news=true&news=false', 'news=off&news=on', 'news=&news=1'])
      expect((await post(form)).body.news).toBe(true);
    expect((await post('news=0')).body.news).toBe(false);
    expect((await post('offers=0&offers=1&tips=0&tips=1&prefs[dark]=0&prefs[dark]=1')).body).toEqual({
      offers: true,
      tips: true,
      prefs: { dark: true },
    });
    expect((await post('terms=0&terms=yes', '/consent')).body).toEqual({ terms: 'yes' });
    expect((await post('news=0&news=1', '/anywhere')).anywhere.news).toBe(true);
    expect((await send('POST /', multipart(['news', '0'], ['news', '1']))).body.body.news).toBe(true);
  });

  test('leaves lists, and what a Transform makes of the pair, as they are', async () => {
    const send = await serve();
    const { body } = await send('POST /', { form: 'answers=0&answers=1&first=0&first=1' });
    expect(body.body).toMatchObject({ answers: [false, true], first: false });
  });

  test('any other repeat is an error, and so is the pair in a query or in JSON', async () => {
    const send = await serve();
    for (const form of ['news=1&news=1', 'news=0&news=0', 'news=x&news=1', 'news=0&news=1&news=1'])
      expect((await send('POST /', { form })).errors).toEqual(['body news:boolean']);
    expect((await send('POST /', { form: 'name=0&name=1' })).errors).toEqual(['body name:string']);
    expect((await send('POST /?news=0&news=1', { form: 'name=a' })).errors).toEqual(['query news:boolean']);
    expect((await send('POST /', { json: { news: ['0', '1'] } })).errors).toEqual(['body news:boolean']);
  });
});
