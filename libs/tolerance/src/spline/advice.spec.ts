import { spline } from '../../test/support';
import { adviseOn, matingKey, type MeasuredPiece, type Message } from '..';

// Around 50×2 the standard's K is 1.54 for the shaft (M 54.218 at s = 3.026) and 2.00 for the hub (M 42.621).
function piece(id: string, designation: string, readings: Record<string, string[]>): MeasuredPiece {
  return {
    id,
    spec: spline(designation),
    member: 'sizeBetweenRollers' in readings ? 'hub' : 'shaft',
    readings: Object.entries(readings).map(([key, values]) => ({ key, values, setup: {} })),
  };
}
const shaft = (size: string, more = {}) => piece('shaft', '50×2×9H/9g', { sizeOverRollers: [size], ...more });
const hub = (id: string, ...sizes: string[]) => piece(id, '50×2×9H', { sizeBetweenRollers: sizes });
const notesOf = (subject: MeasuredPiece): Record<string, any> =>
  Object.fromEntries(adviseOn(subject, []).notes.map(({ code, params }) => [code.split('.').pop(), params]));
const figures = ({ params }: Message) => Object.values(params!);

describe('advice on a rejected spline', () => {
  it('converts M back to the tooth thickness', () => {
    const { size, deviation, allowed } = notesOf(shaft('54.080')).thickness;
    expect([size, deviation, allowed].map(figures)).toEqual([['2.937'], ['−0.089'], ['−0.082', '−0.037']]);
  });

  it('converts with the roller that was used', () => {
    const readings = [{ key: 'sizeOverRollers', values: ['55.593'], setup: { rollerDiameter: '4.5' } }];
    expect(figures(notesOf({ ...shaft('0'), readings }).thickness.size)).toEqual(['3.026']);
  });

  it('converts W, and gives the range of the positions', () => {
    // W is 59.7104 at the nominal thickness, and changes by cos 30° of a deviation.
    const { deviation } = notesOf(piece('a', '120×3×8f', { span: ['59.666', '59.631'] })).thickness;
    expect(figures(deviation)).toEqual(['−0.092', '−0.051']);
  });

  it('names the fields that the readings would meet', () => {
    // −89 µm lies in 9d (−115 to −70) and 10d (−144 to −81), and in no other tabulated field.
    const notes = notesOf(shaft('54.080'));
    expect(notes.fields.fields).toBe('9d, 10d');
    expect(notes.specialFields.fields.split(', ')).toEqual(expect.arrayContaining(['9f', '10g']));
  });

  it('counts the runout against each field’s own grade', () => {
    expect(notesOf(shaft('54.080', { runout: ['0.045'] })).fields.fields).toBe('10d');
    expect(notesOf(shaft('54.080', { runout: ['0.080'] }))).toHaveProperty('noField');
  });

  it('says so when it has nothing to go by', () => {
    expect(Object.keys(notesOf(piece('a', '50×2×9g', { runout: ['0.05'] })))).toEqual(['notMeasured']);
    expect(Object.keys(notesOf(shaft('5.412')))).toEqual(['implausible']);
    expect(Object.keys(notesOf(shaft('64.12')))).toEqual(['implausible']);
  });

  it('pairs a thin shaft only with hubs that are narrow in every position', () => {
    // The drawing allows 11 to 153 µm, so a shaft at −89 needs a hub of at most +64: M up to about 42.748.
    const hubs = [
      hub('narrow', '42.680', '42.700'),
      hub('wide', '42.760'),
      hub('uneven', '42.680', '42.760'),
    ];
    const { mates } = adviseOn(shaft('54.080'), hubs);
    expect(mates.map(({ id, note }) => [id, note.code])).toEqual([['narrow', 'spline.advice.mate']]);
    expect(figures(mates[0]!.note.params!.allowed as Message)).toEqual(['+0.011', '+0.153']);
  });

  it('flags a pair that errors of form could make too tight, and drops one that already is', () => {
    // A shaft at +20 µm, against hubs at +26 and +71 µm; each member may have 26 µm of form errors.
    const { mates } = adviseOn(shaft('54.249'), [hub('narrow', '42.673'), hub('wide', '42.763')]);
    expect(mates.map(({ id, note }) => [id, note.code])).toEqual([['wide', 'spline.advice.tightMate']]);
  });

  it('pairs a hub with shafts, by the two drawings’ fields', () => {
    const shafts = [piece('thick', '50×2×9g', { sizeOverRollers: ['54.160'] }), shaft('54.095')];
    expect(adviseOn(hub('wide', '42.800'), shafts).mates.map(({ id }) => id)).toEqual(['thick']);
  });

  it('pairs with no like member, other size, unmeasured piece or piece that failed its GO gauge', () => {
    const others = [
      shaft('54.120'),
      piece('other size', '52×2×9H', { sizeBetweenRollers: ['44.8'] }),
      hub('unmeasured'),
      piece('gauge', '50×2×9H', { sizeBetweenRollers: ['42.680'], goGauge: ['fail'] }),
    ];
    expect(adviseOn(shaft('54.080'), others)).toMatchObject({ mates: [], tried: ['gauge'] });
  });

  it('tries no mate with a piece whose own thickness is unknown', () => {
    for (const subject of [piece('a', '50×2×9g', { runout: ['0.05'] }), shaft('5.412')])
      expect(adviseOn(subject, [hub('narrow', '42.680')]).tried).toBeUndefined();
  });

  it('gives one mating key to a size, whatever its fields, and another to another centring or z', () => {
    const key = matingKey(spline('50×2×9H'));
    expect(matingKey(spline('50,0 x 2 x 8f'))).toBe(key);
    expect(matingKey(spline('50×g6×2×9h'))).not.toBe(key);
    expect(matingKey(spline('50×2×9g', { teeth: 23 }))).not.toBe(key);
  });
});
