import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

test("a late party's longer hold outlasts a change of size, and ends with a move", async () => {
  const { reserve, prisma, setTime } = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 3'],
  });
  const code = codeIn(await reserve('book 4 for Kim at 7pm'));
  const after = async (line) => {
    await reserve(line);
    const { size, minute, startsAt, endsAt } = await prisma.booking.findFirstOrThrow();
    return { size, minute, stay: (endsAt.getTime() - startsAt.getTime()) / 60_000 };
  };
  const { stay } = await after(`show ${code}`);
  setTime('2026-12-18T18:55');
  expect(await after('kim running 30 min late')).toMatchObject({ stay: stay + 30 });
  expect(await after(`change ${code} to 3 people`)).toMatchObject({ size: 3, stay: stay + 30 });
  expect(await after(`move ${code} to 9pm`)).toMatchObject({ minute: 1260, stay });
});
