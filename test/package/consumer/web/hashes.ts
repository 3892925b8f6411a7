// A Worker that answers with the hash of its body, or with why it cannot.
import { validateValue } from 'dtogate';

export default {
  async fetch(request: Request): Promise<Response> {
    return Response.json(await validateValue(await request.json(), 'hash:sha256').catch(String));
  },
};
