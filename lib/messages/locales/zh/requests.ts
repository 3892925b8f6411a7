import type { LocaleMessages } from '../../languages';

/** Simplified Chinese for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attribute必须是上传的文件',
  fileSize: {
    default: ':attribute必须是大小在:min到:max之间的文件',
    min: ':attribute必须是不小于:min的文件',
    max: ':attribute必须是不超过:max的文件',
  },
  mime: ':attribute必须是以下类型之一的文件：:types',
  image: ':attribute必须是以下类型之一的图片：:types',
  extension: ':attribute的扩展名必须是以下之一：:extensions',
  fileName: {
    default: ':attribute必须是名为:name的文件',
    pattern: ':attribute的文件名必须匹配:name',
  },
  dimensions: {
    default: ':attribute必须是可读取宽度和高度的图片',
    width: ':attribute的宽度必须为:width像素',
    height: ':attribute的高度必须为:height像素',
    minWidth: ':attribute的宽度不能小于:minWidth像素',
    maxWidth: ':attribute的宽度不能大于:maxWidth像素',
    minHeight: ':attribute的高度不能小于:minHeight像素',
    maxHeight: ':attribute的高度不能大于:maxHeight像素',
    ratio: ':attribute的宽高比必须为:ratio',
  },

  // Requests
  multipart: ':attribute必须是完整且格式正确的multipart/form-data',
  maxFiles: ':attribute包含的文件过多，最多允许:max个',
  maxFields: ':attribute包含的文本字段过多，最多允许:max个',
  maxText: ':attribute包含的文本过多，上限为:max',
  contentType: {
    default: '此处不接受内容类型为:type的请求体',
    missing: '请求体缺少内容类型，请发送Content-Type请求头',
  },
  contentEncoding: '无法按内容编码:encoding读取请求体',
  charset: '不支持字符集:charset，请使用UTF-8',
  encoding: ':attribute不是有效的UTF-8文本，请使用UTF-8',
  malformedBody: {
    default: '请求体不是有效的:format',
    form: '请求体不是有效的表单数据',
  },
  bodySize: {
    default: '请求体过大，上限为:max字节',
    fields: '表单字段过多',
  },
  requestCheck: '请求无效',
  unlistedRoute: '该路由不存在',
};
