import type { RequestView } from '../../model/definitions/context';
import type { Exchange } from '../exchange';
import { parseQuery } from './urlencoded';

/** The request as rules see it. */
export function viewOf({ req, params, native }: Exchange, query = parseQuery(req.url ?? '')): RequestView {
  return { params, query: query.values, headers: req.headers, native };
}
