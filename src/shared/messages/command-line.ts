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
  'cli.seeHelp': { en: 'Add --help for usage.', pt: 'Acrescente --help para ver a utilização.' },
  'cli.timeLimit': {
    en: 'search for at most this long ({seconds} s by default)',
    pt: 'procurar, no máximo, durante este tempo ({seconds} s por omissão)',
  },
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
    en: 'the prescriptions: CSV, TSV, xlsx, xls, ods or an HTML table',
    pt: 'as prescrições: CSV, TSV, xlsx, xls, ods ou uma tabela HTML',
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
  'cli.badAmount': {
    en: 'Give a number above 0 and up to {most, number}.',
    pt: 'Indique um número acima de 0 e até {most, number}.',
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
  'cli.title.Usage': { en: 'Usage:', pt: 'Utilização:' },
  'cli.title.Arguments': { en: 'Arguments:', pt: 'Argumentos:' },
  'cli.title.Options': { en: 'Options:', pt: 'Opções:' },
  'cli.title.Commands': { en: 'Commands:', pt: 'Comandos:' },
  'cli.commander.excessArguments': {
    en: 'There is an unknown command, or an argument too many.',
    pt: 'Há um comando desconhecido, ou um argumento a mais.',
  },
  'cli.commander.invalidArgument': { en: '{name}: {reason}', pt: '{name}: {reason}' },
  'cli.commander.missingArgument': {
    en: 'The argument “{name}” is missing.',
    pt: 'Falta o argumento “{name}”.',
  },
  'cli.commander.missingMandatoryOptionValue': {
    en: 'The option {name} is missing.',
    pt: 'Falta a opção {name}.',
  },
  'cli.commander.optionMissingArgument': {
    en: 'The option {name} needs a value.',
    pt: 'A opção {name} precisa de um valor.',
  },
  'cli.commander.unknownOption': { en: 'There is no option {name}.', pt: 'A opção {name} não existe.' },
  'cli.badSeed': {
    en: 'Give a whole number of up to nine digits.',
    pt: 'Indique um número inteiro com até nove algarismos.',
  },
  'cli.seed': {
    en: 'the seed of the search’s random choices',
    pt: 'a semente das escolhas aleatórias da procura',
  },
  'cli.workLimit': {
    en: 'search for this much work, at about a second a unit; with the same seed, the result is the same',
    pt: 'procurar durante este trabalho, a cerca de um segundo por unidade; com a mesma semente, o resultado é igual',
  },
  'cli.solve': {
    en: 'solve an instance of the published model',
    pt: 'resolver uma instância do modelo publicado',
  },
  'cli.solve.instance': {
    en: 'coordinates or a table of distances, and the fleet',
    pt: 'coordenadas ou uma tabela de distâncias, e a frota',
  },
  'cli.solve.method': {
    en: 'exact (the default), or the paper’s milp or sequential',
    pt: 'exact (por omissão), ou os métodos do artigo: milp ou sequential',
  },
  'cli.solve.lp': {
    en: 'write the paper’s compact program as an LP file instead of solving',
    pt: 'escrever o programa compacto do artigo num ficheiro LP, em vez de resolver',
  },
  'cli.plan.postcodes': {
    en: 'GeoNames’ postcodes, to place homes that have no coordinates',
    pt: 'os códigos postais da GeoNames, para localizar moradas sem coordenadas',
  },
  'cli.plan.profile': {
    en: 'how to read an unfamiliar export, as saved from the app’s settings',
    pt: 'como ler uma exportação desconhecida, tal como guardado nas definições da aplicação',
  },
  'cli.plan.dateOrder': {
    en: 'what comes first in a date, where the export leaves it in doubt',
    pt: 'o que vem primeiro nas datas, se a exportação deixar dúvidas',
  },
  'cli.dateOrder': {
    en: 'The date “{value}” suggests that the month comes first. Say which does with --date-order day or --date-order month.',
    pt: 'A data “{value}” sugere que o mês vem primeiro. Indique a ordem com --date-order day ou --date-order month.',
  },
  'cli.missingColumns': {
    en: '{count, plural, one {The column {names} was} other {The columns {names} were}} not found, or found twice. Headers left over: {others}. Map the file in the app, and pass its profile with --profile.',
    pt: '{count, plural, one {A coluna {names} não foi encontrada, ou aparece} other {As colunas {names} não foram encontradas, ou aparecem}} duas vezes. Cabeçalhos por usar: {others}. Associe as colunas na aplicação e indique o perfil com --profile.',
  },
  'cli.roads': {
    en: 'an OpenStreetMap extract, or the roads.sqlite of a data folder',
    pt: 'um extrato do OpenStreetMap, ou o roads.sqlite de uma pasta de dados',
  },
  'cli.plan.distances': {
    en: 'agreed distances: from, to, km, minutes',
    pt: 'distâncias acordadas: origem, destino, km, minutos',
  },
  'cli.distances': {
    en: 'print the road distances and driving times between points',
    pt: 'escrever as distâncias pela estrada e os tempos de viagem entre pontos',
  },
  'cli.distances.points': {
    en: 'a table with the columns lat and lon',
    pt: 'uma tabela com as colunas lat e lon',
  },
  'cli.distances.off': {
    en: 'No road is near the {count, plural, one {point on line} other {points on lines}} {lines}.',
    pt: 'Não há estradas perto {count, plural, one {do ponto da linha} other {dos pontos das linhas}} {lines}.',
  },
  'cli.distances.allOff': {
    en: '{file} is a map of another region: it has no road near any of the points.',
    pt: '{file} é um mapa de outra região: não tem estradas perto de nenhum dos pontos.',
  },
  'cli.plan.keep': {
    en: 'an earlier --json output, to be changed as little as possible',
    pt: 'um resultado anterior de --json, a alterar o mínimo possível',
  },
  'cli.keep.otherDate': {
    en: 'This is a plan for {earlier}, not for {date}.',
    pt: 'Este plano é de {earlier}, e não de {date}.',
  },
  'cli.keep.summary': {
    en: '{count, plural, =0 {No service changed.} one {Service {numbers} changed.} other {Services {numbers} changed.}} A full replan would save {amount} more.',
    pt: '{count, plural, =0 {Nenhum serviço mudou.} one {Mudou o serviço {numbers}.} other {Mudaram os serviços {numbers}.}} Replanear tudo pouparia mais {amount}.',
  },
  'cli.plan.opportunities': {
    en: 'list the appointments whose move would save money',
    pt: 'listar as marcações cuja mudança pouparia dinheiro',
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

  'solve.route': { en: 'Route {number}: {patients}', pt: 'Rota {number}: {patients}' },
  'solve.tic': { en: 'TIC, everyone alone', pt: 'TIC, todos em separado' },
  'solve.cip': {
    en: 'CIP, individual cost of those who join a route',
    pt: 'CIP, custo individual de quem se junta a uma rota',
  },
  'solve.apc': { en: 'APC, additional-patient charges', pt: 'APC, encargos por doente adicional' },
  'solve.cost': { en: 'Cost, TIC − CIP + APC', pt: 'Custo, TIC − CIP + APC' },
  'solve.lowerBound': { en: 'Lower bound', pt: 'Limite inferior' },
  'solve.seconds': { en: 'Seconds', pt: 'Segundos' },
  'solve.optimal': { en: 'Proven optimal.', pt: 'Ótimo comprovado.' },
  'solve.unproven': { en: 'Not proven optimal.', pt: 'Sem prova de que é ótimo.' },
  'solve.tooLarge': {
    en: 'The paper’s program would have {variables, number} variables, and at most {most, number} fit in memory. Use the exact method.',
    pt: 'O programa do artigo teria {variables, number} variáveis, e cabem no máximo {most, number} em memória. Use o método exact.',
  },
  'solve.workLimit': {
    en: '--work-limit applies only to the exact method.',
    pt: '--work-limit só se aplica ao método exact.',
  },
};
