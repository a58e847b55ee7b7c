import type { Catalogue } from '../translate';

export const gaugeStudyMessages = {
  'thing.study': { en: 'The study', ru: 'исследование' },
  'study.tolerance': { en: 'Tolerance', ru: 'Допуск' },
  'study.reference': { en: 'Reference value', ru: 'Опорное значение' },
  'study.reading': { en: 'Reading {number}', ru: 'Измерение {number}' },
  'study.cell': { en: 'Part {part}, operator {operator}', ru: 'Деталь {part}, оператор {operator}' },
  'study.blank': { en: 'The value is missing.', ru: 'Значение не указано.' },
  'study.noTolerance': {
    en: 'The tolerance must be above zero. Give its width: the upper limit less the lower.',
    ru: 'Допуск должен быть больше нуля. Укажите его ширину: верхний предел минус нижний.',
  },
  'study.fewParts': {
    en: 'Too few parts: {count}. A gauge R&R needs at least 2, and usually has 10. For one master, make a type 1 study.',
    ru: 'Слишком мало деталей: {count}. Для исследования R&R нужно не менее 2, обычно берут 10. Для одного эталона проведите исследование типа 1.',
  },
  'study.oneOperator': {
    en: 'All readings are by one operator, {operator}. A gauge R&R compares at least 2. For one operator, make a type 1 study.',
    ru: 'Все измерения выполнил один оператор: {operator}. В исследовании R&R сравнивают не менее двух. Для одного оператора проведите исследование типа 1.',
  },
  'study.notMeasured': {
    en: 'The study is unbalanced: operator {operator} has no reading of part {part}. Every operator must measure every part. Add the readings, or check the spelling of both names.',
    ru: 'Исследование не сбалансировано: у оператора {operator} нет измерений детали {part}. Каждый оператор измеряет каждую деталь. Добавьте измерения или проверьте написание имени и номера.',
  },
  'study.unbalanced': {
    en: 'The study is unbalanced: operator {operator} has {count, plural, one {# reading} other {# readings}} of part {part}, where the usual number is {trials}. Every part needs the same number of readings from every operator.',
    ru: 'Исследование не сбалансировано: у оператора {operator} измерений детали {part} — {count}, а в остальных случаях обычно {trials}. Каждый оператор измеряет каждую деталь одинаковое число раз.',
  },
  'study.oneTrial': {
    en: 'Too few readings: each operator measured each part once. Repeatability needs at least 2 trials.',
    ru: 'Слишком мало измерений: каждый оператор измерил каждую деталь один раз. Для оценки сходимости нужно не менее двух попыток.',
  },
  'study.fewReadings': {
    en: 'Too few readings: {count}. A type 1 study needs at least {least}, and usually has 50.',
    ru: 'Слишком мало измерений: {count}. Для исследования типа 1 нужно не менее {least}, обычно делают 50.',
  },
  'study.constant': {
    en: 'All readings are the same, so there is no variation to judge. The gauge may be too coarse: read a further digit, or take a finer gauge.',
    ru: 'Все значения одинаковы, поэтому оценить разброс нельзя. Возможно, дискретность слишком груба: считывайте ещё один знак или возьмите более точный прибор.',
  },
  'study.noError': {
    en: 'Each part read the same every time, so the gauge shows no variation to judge. It may be too coarse: read a further digit, or take a finer gauge.',
    ru: 'У каждой детали все значения одинаковы, поэтому оценить разброс измерений нельзя. Возможно, дискретность слишком груба: считывайте ещё один знак или возьмите более точный прибор.',
  },
  'study.idTaken': {
    en: 'Another study is already recorded under this id.',
    ru: 'Под этим идентификатором уже записано другое исследование.',
  },
  'study.isVoid': { en: 'This study has already been voided.', ru: 'Это исследование уже аннулировано.' },
  'study.notYours': {
    en: 'Only its author, an engineer or a manager can void this study.',
    ru: 'Аннулировать исследование может только его автор, инженер или начальник ОТК.',
  },
  'study.crossedConclusion': {
    en: 'The gauge is {verdict, select, acceptable {acceptable} conditional {conditionally acceptable} other {not acceptable}} for a tolerance of {tolerance}. By ANOVA, repeatability and reproducibility take {toleranceShare, number}% of it: under {good}% is acceptable, and over {most}% is not.',
    ru: 'Средство измерений {verdict, select, acceptable {пригодно} conditional {ограниченно пригодно} other {непригодно}} для допуска {tolerance}. По дисперсионному анализу (ANOVA) сходимость и воспроизводимость занимают {toleranceShare, number} % допуска: менее {good} % приемлемо, более {most} % — нет.',
  },
  'study.type1Conclusion': {
    en: 'The gauge is {verdict, select, acceptable {acceptable} other {not acceptable}} for a tolerance of {tolerance}. By a type 1 study, Cg is {cg, number} and Cgk is {cgk, number}: both must reach {least, number}.',
    ru: 'Средство измерений {verdict, select, acceptable {пригодно} other {непригодно}} для допуска {tolerance}. По исследованию типа 1 Cg = {cg, number}, Cgk = {cgk, number}: оба индекса должны быть не менее {least, number}.',
  },
  'study.wideRange': {
    en: '{count, plural, one {One range is} other {# ranges are}} above the control limit. The widest is on part {part}, operator {operator}: check those readings for a slip.',
    ru: 'Размахов выше контрольной границы: {count}. Наибольший — деталь {part}, оператор {operator}: проверьте, нет ли в этих значениях ошибки.',
  },
  'study.sameRepeats': {
    en: 'No repeat differed from the first reading. The gauge may be too coarse to show its repeatability, and worse than it looks here.',
    ru: 'Ни одно повторное значение не отличается от первого. Возможно, дискретность скрывает разброс, и прибор хуже, чем выглядит здесь.',
  },
  'study.fewCategories': {
    en: 'The gauge tells these parts apart poorly: ndc is {ndc}, where steering a process takes {least}, and its error is {studyVariation, number}% of the study variation. The parts may also be too alike.',
    ru: 'Прибор плохо различает эти детали: ndc = {ndc}, а для управления процессом нужно не менее {least}; его погрешность составляет {studyVariation, number} % полной изменчивости. Возможно также, что детали слишком похожи.',
  },
  'study.interaction': {
    en: 'The operators differ more on some parts than on others. The average and range method cannot see this interaction.',
    ru: 'На одних деталях операторы расходятся сильнее, чем на других. Метод средних и размахов этого взаимодействия не видит.',
  },
  'study.methodsDiffer': {
    en: 'Average and range gives {share, number}% of the tolerance, and so another verdict. The conclusion follows ANOVA.',
    ru: 'Метод средних и размахов даёт {share, number} % допуска и другое заключение. Принят результат дисперсионного анализа.',
  },
  'study.rangesBlind': {
    en: 'Average and range gives no result: all of the error is interaction.',
    ru: 'Метод средних и размахов не даёт результата: вся погрешность приходится на взаимодействие.',
  },
  'study.beyondRanges': {
    en: 'Average and range gives no result: its constants end at {most} parts, operators or trials.',
    ru: 'Метод средних и размахов не даёт результата: его коэффициенты заданы не более чем для {most} деталей, операторов или попыток.',
  },
  'study.small': {
    en: 'With only {count} readings the figures are rough. A usual study has {usual} or more.',
    ru: 'Измерений всего {count}, поэтому оценки приблизительны. Обычно их не менее {usual}.',
  },
  'study.biased': {
    en: "The bias is significant at the 5% level. Check the gauge's set-up and the reference value.",
    ru: 'Смещение значимо на уровне 5 %. Проверьте настройку прибора и опорное значение.',
  },
  'study.coarse': {
    en: 'The resolution, {resolution}, is more than {most}% of the tolerance. The gauge may be worse than it looks here.',
    ru: 'Дискретность {resolution} больше {most} % допуска. Прибор может быть хуже, чем выглядит здесь.',
  },
  'study.wideTolerance': {
    en: 'A tolerance of {tolerance} is very wide for these readings. Check its unit.',
    ru: 'Допуск {tolerance} очень широк для этих значений. Проверьте его единицу.',
  },
} satisfies Catalogue;
