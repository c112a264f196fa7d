export const INTAKE = {
  'import.action': { en: 'Import', pt: 'Importar' },
  'import.title': { en: 'Import prescriptions', pt: 'Importar prescrições' },
  'import.drop': { en: 'Drop the prescriptions export here', pt: 'Largue aqui a exportação de prescrições' },
  'import.lead': {
    en: 'A CSV file with one row for each patient and date. You will see what it holds before anything is saved.',
    pt: 'Um ficheiro CSV com uma linha por doente e data. Vai ver o que contém antes de ser guardado.',
  },
  'import.choose': { en: 'Choose a file', pt: 'Escolher ficheiro' },
  'import.reading': { en: 'Reading the file…', pt: 'A ler o ficheiro…' },
  'import.template': { en: 'Save the template', pt: 'Guardar o modelo' },
  'import.templateFile': { en: 'prescriptions.csv', pt: 'prescricoes.csv' },
  'import.templateLead': {
    en: 'The file needs the template’s columns, in any order.',
    pt: 'O ficheiro precisa das colunas do modelo, por qualquer ordem.',
  },
  'import.refused': {
    en: '{file}: {reason} Nothing was changed.',
    pt: '{file}: {reason} Nada foi alterado.',
  },
  'import.review': { en: 'Review the import', pt: 'Rever a importação' },
  'import.ready': { en: 'Ready to import', pt: 'Prontas a importar' },
  'import.commit': {
    en: '{count, plural, one {Import # prescription} other {Import # prescriptions}}',
    pt: '{count, plural, one {Importar # prescrição} other {Importar # prescrições}}',
  },
  'import.counts': {
    en: '{added} new, {changed} changed, {unchanged} unchanged',
    pt: '{added, plural, one {# nova} other {# novas}}, {changed, plural, one {# alterada} other {# alteradas}}, {unchanged} sem alterações',
  },
  'import.status.new': { en: 'New', pt: 'Nova' },
  'import.status.changed': { en: 'Changed', pt: 'Alterada' },
  'import.status.unchanged': { en: 'Unchanged', pt: 'Igual' },
  'import.heldWarning': {
    en: '{count, plural, one {# row is held and will not be imported. Correct it} other {# rows are held and will not be imported. Correct them}} in the file and import it again; the other rows can go in now.',
    pt: '{count, plural, one {# linha fica retida e não será importada. Corrija-a} other {# linhas ficam retidas e não serão importadas. Corrija-as}} no ficheiro e volte a importá-lo; as restantes podem entrar já.',
  },
  'import.renamed': {
    en: 'Patient {patientNumber} will be renamed from “{from}” to “{to}” on every day{others, plural, =0 {} one {, and # other patient changes name too} other {, and # other patients change name too}}. Check that the numbers are right.',
    pt: 'O utente {patientNumber} passa de “{from}” a “{to}” em todos os dias{others, plural, =0 {} one {, e mais # utente muda de nome} other {, e mais # utentes mudam de nome}}. Confirme que os números estão certos.',
  },
  'import.repeats': {
    en: '{count, plural, one {# row repeats another exactly and counts} other {# rows repeat others exactly and count}} once.',
    pt: '{count, plural, one {# linha repete outra e conta} other {# linhas repetem outras e contam}} uma só vez.',
  },
  'import.ignoredColumns': {
    en: 'Columns that Boleia does not use: {names}.',
    pt: 'Colunas que o Boleia não usa: {names}.',
  },
  'import.expired': {
    en: 'This preview is out of date. Choose the file again.',
    pt: 'Esta pré-visualização já não é válida. Volte a escolher o ficheiro.',
  },
  'import.inSample': {
    en: 'Leave the sample before importing real prescriptions.',
    pt: 'Saia do exemplo antes de importar prescrições reais.',
  },
  'import.allHeld': {
    en: 'Every row is held, so there is nothing to import. Correct the file, or the sites’ names under Settings, and try again.',
    pt: 'Todas as linhas ficam retidas, pelo que não há nada para importar. Corrija o ficheiro, ou os nomes dos locais nas Definições, e tente de novo.',
  },
  'import.doubts': {
    en: '{count, plural, one {# row looks} other {# rows look}} unusual. See “To check” before importing.',
    pt: '{count, plural, one {# linha parece invulgar} other {# linhas parecem invulgares}}. Veja “A verificar” antes de importar.',
  },

  'held.tab': { en: 'Held', pt: 'Retidas' },
  'held.title': {
    en: '{count, plural, one {# row was held and is} other {# rows were held and are}} not in the plan:',
    pt: '{count, plural, one {# linha ficou retida e não consta} other {# linhas ficaram retidas e não constam}} do plano:',
  },
  'held.line': { en: 'Line {line}', pt: 'Linha {line}' },
  'held.dismiss': { en: 'Dismiss', pt: 'Descartar' },
  'held.earlier': {
    en: 'The earlier version of this prescription is still in force.',
    pt: 'A versão anterior desta prescrição continua em vigor.',
  },

  'file.named': { en: '{file}: {reason}', pt: '{file}: {reason}' },
  'file.denied': {
    en: 'The file could not be opened. It may be in use, or you may lack permission.',
    pt: 'Não foi possível abrir o ficheiro. Pode estar em uso, ou pode faltar-lhe permissão.',
  },
  'file.empty': { en: 'The file is empty.', pt: 'O ficheiro está vazio.' },
  'file.garbled': {
    en: 'The accents on line {line} are garbled. Save the file again as “CSV UTF-8”.',
    pt: 'Os acentos da linha {line} estão ilegíveis. Volte a guardar o ficheiro como “CSV UTF-8”.',
  },
  'file.isFolder': { en: 'This is a folder, not a file.', pt: 'É uma pasta, não um ficheiro.' },
  'file.isInput': {
    en: 'This would overwrite a file that is being read.',
    pt: 'Isto iria substituir um ficheiro que está a ser lido.',
  },
  'file.missingColumns': {
    en: 'The header on line {line} lacks {count, plural, one {the column} other {the columns}} {names}.',
    pt: 'No cabeçalho da linha {line} {count, plural, one {falta a coluna} other {faltam as colunas}} {names}.',
  },
  'file.monthFirst': {
    en: 'The date “{value}” on line {line} has the month first, so every date may be misread. Write dates as day/month/year.',
    pt: 'A data “{value}” da linha {line} tem o mês primeiro, pelo que todas as datas podem ser mal lidas. Escreva as datas como dia/mês/ano.',
  },
  'file.noHeader': {
    en: 'No header row was found with the template’s columns (Requisição, Nome, Destino…).',
    pt: 'Não foi encontrado um cabeçalho com as colunas do modelo (Requisição, Nome, Destino…).',
  },
  'file.noRows': {
    en: 'The file has a header but no prescriptions.',
    pt: 'O ficheiro tem cabeçalho, mas nenhuma prescrição.',
  },
  'file.notFound': { en: 'There is no such file or folder.', pt: 'O ficheiro ou a pasta não existe.' },
  'file.notJson': { en: 'This is not valid JSON ({detail}).', pt: 'Não é JSON válido ({detail}).' },
  'file.notText': { en: 'This is not a text file.', pt: 'Não é um ficheiro de texto.' },
  'file.repeatedColumn': {
    en: 'The header on line {line} has the column {name} twice.',
    pt: 'O cabeçalho da linha {line} tem a coluna {name} repetida.',
  },
  'file.tooLarge': {
    en: 'The file is larger than {megabytes} MB.',
    pt: 'O ficheiro tem mais de {megabytes} MB.',
  },
  'file.tooManyRows': {
    en: 'The file has more than {rows, number} rows.',
    pt: 'O ficheiro tem mais de {rows, number} linhas.',
  },
  'file.workbook': {
    en: 'This is a workbook or an archive. Open it and save it as CSV.',
    pt: 'É um livro de folhas de cálculo ou um arquivo. Abra-o e guarde-o como CSV.',
  },

  'row.conflict': {
    en: 'Line {line} has the same requisition and date with other details.',
    pt: 'A linha {line} tem a mesma requisição e data com outros dados.',
  },
  'row.date': {
    en: '{column}: “{value}” is not a date such as 11/01/2027.',
    pt: '{column}: “{value}” não é uma data como 11/01/2027.',
  },
  'row.degrees': {
    en: '{column}: “{value}” is not in decimal degrees, such as 41,5503.',
    pt: '{column}: “{value}” não está em graus decimais, como 41,5503.',
  },
  'row.empty': { en: '{column} is empty.', pt: 'A coluna {column} está vazia.' },
  'row.far': {
    en: 'The coordinates are {km, number} km from {site}. Check their signs.',
    pt: 'As coordenadas ficam a {km, number} km de {site}. Verifique os sinais.',
  },
  'row.journey': {
    en: '{column}: “{value}” is not Ida e volta, Ida or Volta.',
    pt: '{column}: “{value}” não é Ida e volta, Ida nem Volta.',
  },
  'row.misfit': {
    en: 'The row has {found, plural, one {# cell} other {# cells}} and the header has {expected}, so its values may be in the wrong columns.',
    pt: 'A linha tem {found, plural, one {# célula} other {# células}} e o cabeçalho tem {expected}, pelo que os valores podem estar nas colunas erradas.',
  },
  'row.mobility': {
    en: '{column}: “{value}” is not Autónomo, Cadeira de rodas or Maca.',
    pt: '{column}: “{value}” não é Autónomo, Cadeira de rodas nem Maca.',
  },
  'row.site': {
    en: 'Destino: “{value}” is not one of the sites ({sites}).',
    pt: 'Destino: “{value}” não é um dos locais de prestação ({sites}).',
  },
  'row.swapped': {
    en: 'Latitude and longitude seem to be swapped.',
    pt: 'A latitude e a longitude parecem estar trocadas.',
  },
  'row.time': {
    en: '{column}: “{value}” is not a time such as 09:30.',
    pt: '{column}: “{value}” não é uma hora como 09:30.',
  },
  'row.tooLong': {
    en: '{column} has more than {limit, number} characters.',
    pt: 'A coluna {column} tem mais de {limit, number} caracteres.',
  },
  'row.transport': {
    en: '{column}: “{value}” is not VDTD or Ambulância.',
    pt: '{column}: “{value}” não é VDTD nem Ambulância.',
  },
  'row.twoNames': {
    en: 'Line {line} has the same patient number with another name.',
    pt: 'A linha {line} tem o mesmo número de utente com outro nome.',
  },
  'row.yesNo': { en: '{column}: “{value}” is not Sim or Não.', pt: '{column}: “{value}” não é Sim nem Não.' },

  'doubt.tab': { en: 'To check', pt: 'A verificar' },
  'doubt.distant': { en: 'The date is more than a year away.', pt: 'A data é daqui a mais de um ano.' },
  'doubt.longStay': {
    en: 'The end comes {hours} hours after the appointment.',
    pt: 'O fim é {hours} horas depois da marcação.',
  },
  'doubt.past': { en: 'The date has passed.', pt: 'A data já passou.' },
  'doubt.twoPlaces': {
    en: 'Line {line} has the same patient at the same time.',
    pt: 'A linha {line} tem o mesmo utente à mesma hora.',
  },
};
