import { randomUUID } from 'node:crypto';
import { configure } from 'dtogate';
import { validated, validateRoutes } from 'dtogate/express';
import express from 'express';
import { serve, suggest } from '../serve';
import { routes } from './routes';

configure({ warnings: 'throw' });

const subscribers = new Map<string, object>();

// One table checks every route, so the handlers below see only clean input.
const app = express().use(express.json()).use(validateRoutes(routes));

app.get('/subscribers', (req, res) => {
  const { limit } = validated(req, routes['GET /subscribers']).query;
  res.json([...subscribers.values()].slice(0, limit));
});

app.post('/subscribers', (req, res) => {
  const id = randomUUID();
  subscribers.set(id, { id, ...req.body });
  res.status(201).json(subscribers.get(id));
});

app.patch('/subscribers/:id', (req, res) => {
  const subscriber = subscribers.get(req.params.id);
  if (subscriber) res.json(Object.assign(subscriber, req.body));
  else res.sendStatus(404);
});

serve(app).then((url) => {
  console.log(`The newsletter is served at ${url}`);
  suggest('A good request (201):', `${url}/subscribers`, { email: ' Reader@Example.com ', consent: true });
  suggest('A bad request (422):', `${url}/subscribers`, { email: 'reader', frequency: 'hourly' });
});
