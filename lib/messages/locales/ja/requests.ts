import type { LocaleMessages } from '../../languages';

/** Japanese for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attributeにはアップロードしたファイルを指定してください',
  fileSize: {
    default: ':attributeには:min以上:max以下のファイルを指定してください',
    min: ':attributeには:min以上のファイルを指定してください',
    max: ':attributeには:max以下のファイルを指定してください',
  },
  mime: ':attributeには次のいずれかの種類のファイルを指定してください：:types',
  image: ':attributeには次のいずれかの種類の画像を指定してください：:types',
  extension: ':attributeの拡張子は次のいずれかにしてください：:extensions',
  fileName: {
    default: ':attributeには:nameという名前のファイルを指定してください',
    pattern: ':attributeには名前が:nameに一致するファイルを指定してください',
  },
  dimensions: {
    default: ':attributeには幅と高さを読み取れる画像を指定してください',
    width: ':attributeの幅は:widthピクセルにしてください',
    height: ':attributeの高さは:heightピクセルにしてください',
    minWidth: ':attributeの幅は:minWidthピクセル以上にしてください',
    maxWidth: ':attributeの幅は:maxWidthピクセル以下にしてください',
    minHeight: ':attributeの高さは:minHeightピクセル以上にしてください',
    maxHeight: ':attributeの高さは:maxHeightピクセル以下にしてください',
    ratio: ':attributeの幅と高さの比は:ratioにしてください',
  },

  // Requests
  multipart: ':attributeは欠落のない正しいmultipart/form-data形式にしてください',
  maxFiles: ':attributeのファイルが多すぎます（上限は:max個）',
  maxFields: ':attributeのテキストフィールドが多すぎます（上限は:max個）',
  maxText: ':attributeのテキストが多すぎます（上限は:max）',
  contentType: {
    default: 'コンテンツタイプが:typeの本文は受け付けられません',
    missing: '本文のコンテンツタイプがありません。Content-Typeヘッダーを送信してください',
  },
  contentEncoding: 'コンテンツエンコーディング:encodingでは本文を読み取れません',
  charset: '文字コード:charsetには対応していません。UTF-8で送信してください',
  encoding: ':attributeは有効なUTF-8ではありません。UTF-8で送信してください',
  malformedBody: {
    default: '本文が有効な:formatではありません',
    form: '本文が有効なフォームデータではありません',
  },
  bodySize: {
    default: '本文が大きすぎます（上限は:maxバイト）',
    fields: 'フォームのフィールドが多すぎます',
  },
  requestCheck: 'リクエストが正しくありません',
  unlistedRoute: 'このルートは存在しません',
};
