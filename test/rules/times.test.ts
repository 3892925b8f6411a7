import { Duration, Time, Timezone } from 'dtogate';
import { textTable } from './outline';

textTable('Time', [
  {
    example: { 'opens?: string': Time() },
    valid: [{ opens: '09:30' }, { opens: '09:30:15' }],
    invalid: [{ opens: '9:30 am' }],
  },
  {
    use: Time(),
    text: 'time',
    valid: ['00:00', '23:59:59'],
    invalid: ['24:00', '9:30', '12:60', '12:30:60', '2:30 PM', ''],
    message: 'field must be a time of day, such as 14:30',
  },
  {
    use: Time({ seconds: true }),
    text: 'time:seconds',
    valid: ['14:30:00'],
    invalid: ['14:30'],
    message: 'field must be a time of day with seconds, such as 14:30:00',
  },
  {
    use: Time({ seconds: false }),
    text: 'time:seconds=false',
    valid: ['14:30'],
    invalid: ['14:30:00'],
    message: 'field must be a time of day without seconds, such as 14:30',
  },
]);

textTable('Timezone', [
  { example: { 'zone?: string': Timezone() }, valid: [{ zone: 'Europe/Paris' }], invalid: [{ zone: 'Paris' }] },
  {
    use: Timezone(),
    text: 'timezone',
    valid: ['Europe/Paris', 'europe/paris', 'UTC', 'Asia/Kolkata', 'Etc/GMT+5', 'America/Argentina/Buenos_Aires'],
    invalid: ['Europe/Atlantis', '+01:00', ''],
    message: 'field must be a time zone, such as Europe/Paris',
  },
]);

textTable('Duration', [
  { example: { 'length?: string': Duration() }, valid: [{ length: 'PT1H30M' }], invalid: [{ length: '90 minutes' }] },
  {
    use: Duration(),
    text: 'duration',
    valid: ['P1Y2M3DT4H5M6S', 'P1M', 'PT1M', 'P1Y3D', 'PT36H', 'P2W', 'P0D', 'PT0.5S', 'P1,5D', 'P1DT1.5H'],
    invalid: [
      'P',
      'PT',
      'P1DT',
      '1D',
      'P1H',
      'P1D1Y',
      'P1W1D',
      'P1.5DT1H',
      'P1.5MT1M',
      'PT.5S',
      '-P1D',
      'p1d',
      'P1D\n',
      '',
    ],
    message: 'field must be an ISO 8601 duration, such as P1DT12H',
  },
]);
