test('dtogate/compat loads no framework', () => {
  const loaded: string[] = [];
  for (const name of ['express', 'koa', '@koa/router', 'routing-controllers', '@nestjs/common', 'multer']) {
    jest.doMock(name, () => void loaded.push(name));
  }
  const { fromApiReqValidator } = require('dtogate/compat');
  expect(fromApiReqValidator({ '/a': { n: { dataType: 'int' } } })).toHaveProperty(['ALL /a']);
  expect(loaded).toEqual([]);
  require('express');
  expect(loaded).toEqual(['express']);
});
