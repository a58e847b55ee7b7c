import './planning';
import { message } from '@gearcheck/tolerance/core';
import { describeSetup } from './describe';
import { parameterValue } from './parameters';

test('a set-up names the body that it measures with', () => {
  expect(describeSetup({ rollerDiameter: '5', measureWith: 'balls' }, 'en')).toBe(
    'balls Ø5 mm, measured in one transverse plane',
  );
  expect(describeSetup({ rollerDiameter: '3.5' }, 'ru')).toBe('ролики Ø3,5 мм');
});

test('a range keeps its unit', () => {
  const value = message('spline.range', { lower: '0.011', upper: '0.153' });
  expect(parameterValue({ label: value, value, unit: 'mm' }, 'ru')).toBe('0,011 … 0,153 мм');
});
