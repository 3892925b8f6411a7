import { CopyTo, Dimensions, Extension, FileName, FileSize, Image, IsFile, Mime, MoveTo, RemoveFile } from 'dtogate';
import { table } from '../rules/outline';
import { pdfFile, pngFile, textFile } from '../rules/samples';

table('IsFile', [
  {
    example: { 'attachment?: Upload': IsFile() },
    valid: [{ attachment: pdfFile('cv.pdf') }],
    invalid: [{ attachment: 'cv.pdf' }],
  },
]);

table('FileSize', [
  {
    example: { 'notes?: Upload': FileSize({ max: '100kb' }) },
    text: 'fileSize:100kb',
    valid: [{ notes: textFile('notes.txt', 80) }],
    invalid: [{ notes: textFile('notes.txt', 120) }],
  },
]);

table('Mime', [
  {
    example: { 'cv?: Upload': Mime(['pdf', 'docx']) },
    text: 'mime:pdf,docx',
    valid: [{ cv: pdfFile('cv.pdf') }],
    invalid: [{ cv: textFile('cv.pdf') }],
  },
]);

table('Image', [
  {
    example: { 'avatar?: Upload': Image() },
    valid: [{ avatar: pngFile('me.png') }],
    invalid: [{ avatar: textFile('me.png') }],
  },
]);

table('Extension', [
  {
    example: { 'notes?: Upload': Extension(['txt', 'md']) },
    text: 'extension:txt,md',
    valid: [{ notes: textFile('notes.txt') }],
    invalid: [{ notes: textFile('notes.doc') }],
  },
]);

table('FileName', [
  {
    example: { 'invoice?: Upload': FileName(/^invoice-/) },
    text: 'fileName:/^invoice-/',
    valid: [{ invoice: pdfFile('invoice-42.pdf') }],
    invalid: [{ invoice: pdfFile('scan.pdf') }],
  },
]);

table('Dimensions', [
  {
    example: { 'avatar?: Upload': Dimensions({ minWidth: 200 }) },
    text: 'dimensions:minWidth=200',
    valid: [{ avatar: pngFile('me.png') }],
    invalid: [{ avatar: pngFile('me.png', 64, 64) }],
  },
]);

table('MoveTo', [
  {
    example: { 'cv?: Upload': [IsFile(), MoveTo('uploads')] },
    text: 'file|moveTo:uploads',
    gives: [[{ cv: pdfFile('cv.pdf') }, { cv: { name: 'cv.pdf', path: 'uploads/cv.pdf' } }]],
  },
]);

table('CopyTo', [
  {
    example: { 'cv?: Upload': [IsFile(), CopyTo('backup')] },
    text: 'file|copyTo:backup',
    gives: [[{ cv: pdfFile('cv.pdf') }, { cv: { name: 'cv.pdf', copies: ['backup/cv.pdf'] } }]],
  },
]);

table('RemoveFile', [
  {
    example: { 'cv?: Upload': [IsFile(), CopyTo('backup'), RemoveFile()] },
    text: 'file|copyTo:backup|removeFile',
    gives: [[{ cv: pdfFile('cv.pdf') }, { cv: { name: 'cv.pdf', copies: ['backup/cv.pdf'] } }]],
  },
]);
