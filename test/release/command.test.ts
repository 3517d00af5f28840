// Scripts written for 0.1.0's command keep working.
import { modpCommand } from '../support/command.js';
import { options, printed } from './0.1.0/command.json';

test.each(Object.entries(options))('%s takes every option that it took', (command, list) => {
  // Options are all read before -help is obeyed, and a value is taken only where one belongs.
  const words = list.flatMap((option) => option.replace(/ .*/, ' PEM').split(' '));
  expect(words.at(-1)).toBe('-help');
  const { status, stderr } = modpCommand([command, ...words]);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  const listed = [...stderr.matchAll(/^ {2}(-\S+)( \S)?/gm)].map(([, name, value]) => [
    name,
    !!value,
  ]);
  expect(listed).toEqual(
    expect.arrayContaining(list.map((option) => [option.split(' ')[0], option.includes(' ')])),
  );
});

test.each(Object.entries(printed))('%s prints what it did', (line, expected) => {
  const { status, stdout } = modpCommand(line.split(' '), { cwd: `${__dirname}/0.1.0/files` });
  const encoding = line.includes('-outform DER') ? 'base64' : 'utf8';
  expect([status, stdout.toString(encoding)]).toEqual([0, expected]);
});
