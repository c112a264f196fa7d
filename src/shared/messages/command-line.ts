export const COMMAND_LINE = {
  'cli.about': {
    en: 'Plans shared non-emergency patient transport. With no command, opens the app.',
    pt: 'Planeia o transporte partilhado de doentes não urgentes. Sem comando, abre a aplicação.',
  },
  'cli.browser': {
    en: 'open in a browser window instead of Electron',
    pt: 'abrir numa janela do navegador em vez do Electron',
  },
  'cli.data': { en: 'keep the data in this folder', pt: 'guardar os dados nesta pasta' },
  'cli.help': { en: 'show this help', pt: 'mostrar esta ajuda' },
  'cli.json': { en: 'print JSON instead of a summary', pt: 'escrever JSON em vez de um resumo' },
  'cli.seeHelp': { en: '(add --help for usage)', pt: '(acrescente --help para ver a utilização)' },
  'cli.timeLimit': { en: 'search for at most this long', pt: 'procurar, no máximo, durante este tempo' },
  'cli.version': { en: 'show the version', pt: 'mostrar a versão' },
  'cli.plan': {
    en: 'plan one day from an export, leaving the app’s data alone',
    pt: 'planear um dia a partir de uma exportação, sem tocar nos dados da aplicação',
  },
  'cli.plan.date': {
    en: 'the day to plan, where the export has several',
    pt: 'o dia a planear, se a exportação tiver vários',
  },
  'cli.plan.export': {
    en: 'the prescriptions, as CSV in the template’s columns',
    pt: 'as prescrições, em CSV com as colunas do modelo',
  },
  'cli.plan.manifests': { en: 'also write the drivers’ manifests', pt: 'gerar também as folhas de rota' },
  'cli.plan.setup': {
    en: 'sites, bases, fleet, rules and tariff',
    pt: 'locais, bases, frota, regras e tarifário',
  },

  'cli.allHeld': {
    en: 'Every row is held, so there is nothing to plan.',
    pt: 'Todas as linhas ficaram retidas, pelo que não há nada para planear.',
  },
  'cli.badDate': { en: 'Write a real date as YYYY-MM-DD.', pt: 'Escreva uma data válida como AAAA-MM-DD.' },
  'cli.badSeconds': {
    en: 'Give a number of seconds above 0 and up to {most, number}.',
    pt: 'Indique um número de segundos acima de 0 e até {most, number}.',
  },
  'cli.noPlan': { en: 'No plan was made.', pt: 'Não foi feito nenhum plano.' },
  'cli.noSuchDate': {
    en: 'The export has nothing to plan for {date}. Its dates: {dates}.',
    pt: 'A exportação não tem nada a planear para {date}. Datas que contém: {dates}.',
  },
  'cli.whichDate': {
    en: 'The export has several dates ({dates}). Choose one with --date.',
    pt: 'A exportação tem várias datas ({dates}). Escolha uma com --date.',
  },

  'host.address': { en: 'Boleia is at {address}', pt: 'O Boleia está em {address}' },
  'host.noBrowser': {
    en: 'No browser window could be opened. Open that address in Edge, Chrome or Chromium; Ctrl+C quits.',
    pt: 'Não foi possível abrir uma janela. Abra esse endereço no Edge, Chrome ou Chromium; Ctrl+C termina.',
  },
  'host.noElectron': {
    en: 'Electron is not available on this computer, so Boleia opens in a browser window.',
    pt: 'O Electron não está disponível neste computador, pelo que o Boleia abre numa janela do navegador.',
  },
};
