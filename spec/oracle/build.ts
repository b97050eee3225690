import type { Item, Options, Program } from './program';

/** Builds a program with a library's classes, and returns its parsers: parents before their subcommands. */
export function buildParsers(root: Program, classes: Options, spell = (name: string) => name): any[] {
  const resolved = (options: Options) =>
    Object.fromEntries(
      Object.entries(options).map(([key, value]) => {
        const namesClass = key === 'action' || key === 'type' || key === 'formatterClass';
        return [spell(key), (namesClass && classes[value]) || (value ?? undefined)];
      }),
    );
  const createParser = (options: Options) => new classes.ArgumentParser(options);

  function build(program: Program, create: (options: Options) => any): any[] {
    const parents = (program.parents ?? []).map((parent) => build(parent, createParser)[0]);
    const parser = create({ parents, ...resolved(program.options) });
    return [parser, ...fill(parser, program.items)];
  }

  function fill(container: any, items: Item[]): any[] {
    const call = (method: string, options: Options, names: string[] = []) =>
      container[spell(method)](...names, resolved(options));
    return items.flatMap((item) => {
      if ('group' in item) return fill(call('addArgumentGroup', item.group), item.items);
      if ('exclusive' in item) return fill(call('addMutuallyExclusiveGroup', item.exclusive), item.items);
      if ('subcommands' in item) {
        const subcommands = call('addSubparsers', item.subcommands);
        return item.commands.flatMap(({ name, program }) =>
          build(program, (options) => subcommands[spell('addParser')](name, options)),
        );
      }
      if ('defaults' in item) call('setDefaults', item.defaults);
      else call('addArgument', item.options, item.argument);
      return [];
    });
  }

  return build(root, createParser);
}
