import { Help } from 'commander';
import { RELAXATIONS } from '#solver/methods/methods';
import { SEARCH_SETTINGS } from '#solver/search/description';
import type { SettingDefinition, SettingDefinitions } from '#solver/methods/setting-definitions';
import { definitionsFor } from '#solver/methods/settings';

function valuesOf(definition: SettingDefinition): string {
  switch (definition.type) {
    case 'choice':
      return Object.keys(definition.options).join('|');
    case 'toggle':
      return 'true|false';
    case 'text':
      return 'TEXT';
    case 'number':
      return `${definition.integer ? 'INTEGER' : 'NUMBER'}${definition.empty ? ` (or empty: ${definition.empty})` : ''}`;
  }
}

function group(title: string, definitions: SettingDefinitions): string {
  const settings = Object.entries(definitions).map(([id, definition]) => {
    const help = new Help().boxWrap(definition.help, 74).replace(/^/gm, '      ');
    return `  ${id}=${valuesOf(definition)}\n${help}\n`;
  });
  return settings.length > 0 ? `\n${title}\n${settings.join('')}` : '';
}

export function settingsHelp(): string {
  const { relaxation } = definitionsFor({});
  return [
    group('Settings of every method:', { relaxation, ...SEARCH_SETTINGS }),
    ...RELAXATIONS.map(({ id, settings }) => group(`Settings with relaxation=${id}:`, settings)),
  ].join('');
}
