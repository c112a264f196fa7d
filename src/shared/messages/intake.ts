export const INTAKE = {
  'import.action': { en: 'Import', pt: 'Importar' },
  'import.title': { en: 'Import prescriptions', pt: 'Importar prescrições' },
  'import.drop': {
    en: 'Drop the prescriptions export here, or paste its rows',
    pt: 'Largue aqui a exportação de prescrições, ou cole as linhas',
  },
  'import.lead': {
    en: 'CSV, Excel or LibreOffice, with one row for each patient and date. You will see what it holds before anything is saved.',
    pt: 'CSV, Excel ou LibreOffice, com uma linha por doente e data. Vai ver o que contém antes de ser guardado.',
  },
  'import.choose': { en: 'Choose a file', pt: 'Escolher ficheiro' },
  'import.reading': { en: 'Reading the file…', pt: 'A ler o ficheiro…' },
  'import.template': { en: 'Save the template', pt: 'Guardar o modelo' },
  'import.templateFile': { en: 'prescriptions.csv', pt: 'prescricoes.csv' },
  'import.templateLead': {
    en: 'Any layout will do: an unfamiliar one is mapped once, and remembered.',
    pt: 'Serve qualquer formato: num formato novo, indica as colunas uma só vez.',
  },
  'import.templateValues': { en: 'How to fill in the template', pt: 'Como preencher o modelo' },
  'import.templateRows': {
    en: 'One row for each trip, with dates as 31/12/2027 and times as 09:30. Coordinates are optional. These columns take fixed words:',
    pt: 'Uma linha por viagem, com datas como 31/12/2027 e horas como 09:30. As coordenadas são facultativas. Estas colunas têm valores fixos:',
  },
  'import.refused': {
    en: '{file}: {reason} Nothing was changed.',
    pt: '{file}: {reason} Nada foi alterado.',
  },
  'import.review': { en: 'Review the import', pt: 'Rever a importação' },
  'import.commit': { en: 'Confirm the import', pt: 'Confirmar a importação' },
  'import.heldWarning': {
    en: '{count, plural, one {# row is held, and will wait} other {# rows are held, and will wait}} in a list to be fixed. The others can go in now.',
    pt: '{count, plural, one {# linha fica retida, à espera de ser corrigida} other {# linhas ficam retidas, à espera de serem corrigidas}}. As restantes podem entrar já.',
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
    en: 'The records have changed since this preview. Choose the file again.',
    pt: 'Os registos mudaram desde esta pré-visualização. Volte a escolher o ficheiro.',
  },
  'import.inSample': {
    en: 'Leave the sample before importing real prescriptions.',
    pt: 'Saia do exemplo antes de importar prescrições reais.',
  },
  'import.allHeld': {
    en: 'Every row is held. Check how the columns and values are read before importing.',
    pt: 'Todas as linhas ficam retidas. Verifique como são lidas as colunas e os valores antes de importar.',
  },
  'import.doubts': {
    en: '{count, plural, one {# row rests on an assumption or looks} other {# rows rest on an assumption or look}} unusual. See “To check”.',
    pt: '{count, plural, one {# linha tem dados presumidos ou invulgares} other {# linhas têm dados presumidos ou invulgares}}. Veja “A verificar”.',
  },
  'import.pasted': { en: 'Pasted rows', pt: 'Linhas coladas' },
  'import.dates': { en: '{count} days, from {first} to {last}', pt: '{count} dias, de {first} a {last}' },
  'import.last': { en: 'Last import: {file}', pt: 'Última importação: {file}' },
  'import.undo': { en: 'Undo it', pt: 'Anular' },
  'import.undone': {
    en: 'The import was undone.{count, plural, =0 {} one { One prescription that was edited since has been kept.} other { # prescriptions that were edited since have been kept.}}',
    pt: 'A importação foi anulada.{count, plural, =0 {} one { Foi mantida uma prescrição editada entretanto.} other { Foram mantidas # prescrições editadas entretanto.}}',
  },
  'import.nothingToUndo': { en: 'There is no import to undo.', pt: 'Não há nenhuma importação para anular.' },
  'import.conflicts': {
    en: '{count, plural, one {# row differs} other {# rows differ}} from what was entered by hand. Your version is kept unless you tick the file’s; the one struck out is dropped.',
    pt: '{count, plural, one {# linha difere} other {# linhas diferem}} do que foi introduzido à mão. Mantém-se a sua versão, salvo se assinalar a do ficheiro; a riscada é descartada.',
  },
  'import.missing': {
    en: '{count, plural, one {# earlier prescription is} other {# earlier prescriptions are}} not in this file. Only those that you tick are cancelled.',
    pt: '{count, plural, one {# prescrição anterior não consta} other {# prescrições anteriores não constam}} deste ficheiro. Só são canceladas as que assinalar.',
  },
  'import.alreadyFixed': {
    en: '{count, plural, one {# faulty row was} other {# faulty rows were}} already fixed by hand.',
    pt: '{count, plural, one {# linha com erro já foi corrigida} other {# linhas com erro já foram corrigidas}} à mão.',
  },
  'import.ignoredSheets': {
    en: 'Sheets that were not read: {names}.',
    pt: 'Folhas que não foram lidas: {names}.',
  },
  'import.confirmUndo': {
    en: 'Undo the last import? Its prescriptions go back to what they were before it.',
    pt: 'Anular a última importação? As prescrições voltam ao que eram antes dela.',
  },
  'import.notTheLast': {
    en: 'Another file has been imported since. Nothing was undone.',
    pt: 'Entretanto foi importado outro ficheiro. Nada foi anulado.',
  },
  'import.rebooked': {
    en: '{count, plural, one {# trip in this file is} other {# trips in this file are}} cancelled or paused here. Tick the file’s to have {count, plural, one {it} other {them}} driven.',
    pt: '{count, plural, one {# deslocação deste ficheiro está cancelada ou suspensa} other {# deslocações deste ficheiro estão canceladas ou suspensas}} aqui. Assinale a do ficheiro para {count, plural, one {ter} other {terem}} transporte.',
  },
  'import.moves': {
    en: '{count, plural, one {# patient has} other {# patients have}} a new address. Their other coming trips follow it, unless you say that it is only for this file.',
    pt: '{count, plural, one {# doente tem} other {# doentes têm}} morada nova. As outras deslocações futuras passam para ela, salvo se indicar que vale só para este ficheiro.',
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
  'held.fix': { en: 'Fix', pt: 'Corrigir' },
  'held.fixTitle': { en: 'Fix a held row', pt: 'Corrigir linha retida' },
  'held.confirmDismiss': {
    en: 'Dismiss the row for {name}? Nothing will be planned from it.',
    pt: 'Descartar a linha de {name}? Nada será planeado a partir dela.',
  },

  'file.named': { en: '{file}: {reason}', pt: '{file}: {reason}' },
  'file.denied': {
    en: 'The file could not be opened. It may be in use, or you may lack permission.',
    pt: 'Não foi possível abrir o ficheiro. Pode estar em uso, ou pode faltar-lhe permissão.',
  },
  'file.empty': { en: 'The file is empty.', pt: 'O ficheiro está vazio.' },
  'file.isFolder': { en: 'This is a folder, not a file.', pt: 'É uma pasta, não um ficheiro.' },
  'file.isInput': {
    en: 'This would overwrite a file that is being read.',
    pt: 'Isto iria substituir um ficheiro que está a ser lido.',
  },
  'file.noHeader': {
    en: 'No table with a header row was found.',
    pt: 'Não foi encontrada nenhuma tabela com cabeçalho.',
  },
  'file.noRows': {
    en: 'The file has a header but no rows under it.',
    pt: 'O ficheiro tem cabeçalho, mas nenhuma linha por baixo.',
  },
  'file.notFound': { en: 'There is no such file or folder.', pt: 'O ficheiro ou a pasta não existe.' },
  'file.notJson': { en: 'This is not valid JSON ({detail}).', pt: 'Não é JSON válido ({detail}).' },
  'file.notText': {
    en: 'This is neither a spreadsheet nor a text file.',
    pt: 'Não é uma folha de cálculo nem um ficheiro de texto.',
  },
  'file.tooLarge': {
    en: 'The file is larger than {megabytes} MB.',
    pt: 'O ficheiro tem mais de {megabytes} MB.',
  },
  'file.tooManyRows': {
    en: 'The file has more than {rows, number} rows.',
    pt: 'O ficheiro tem mais de {rows, number} linhas.',
  },
  'file.tooManyColumns': {
    en: 'The file has more than {columns, number} columns.',
    pt: 'O ficheiro tem mais de {columns, number} colunas.',
  },
  'file.brokenSheet': {
    en: 'The sheet “{sheet}” is damaged, and cannot be read.',
    pt: 'A folha “{sheet}” está danificada e não pode ser lida.',
  },
  'file.endless': {
    en: 'The file was still not read after {seconds, number} seconds, so it is probably damaged. Export it again.',
    pt: 'A leitura do ficheiro não terminou ao fim de {seconds, number} segundos, pelo que deve estar danificado. Volte a exportá-lo.',
  },
  'file.damaged': {
    en: 'The file is damaged, or of a kind that Boleia cannot read ({detail}).',
    pt: 'O ficheiro está danificado, ou é de um tipo que o Boleia não lê ({detail}).',
  },
  'file.password': {
    en: 'The workbook is protected by a password. Save a copy without one.',
    pt: 'O livro está protegido por palavra-passe. Guarde uma cópia sem ela.',
  },
  'file.oddSheet': {
    en: 'The sheet “{sheet}” has nearly the columns of “{other}”, but not all. Make them alike, or import each by itself.',
    pt: 'A folha “{sheet}” tem quase as colunas de “{other}”, mas não todas. Torne-as iguais, ou importe cada uma em separado.',
  },
  'file.unpacksTooLarge': {
    en: 'The file unpacks to more than {megabytes} MB.',
    pt: 'Descompactado, o ficheiro tem mais de {megabytes} MB.',
  },
  'file.rowAboveHeader': {
    en: 'Line {line} looks like a patient, but stands above the header on line {header}.',
    pt: 'A linha {line} parece ser de um doente, mas está acima do cabeçalho da linha {header}.',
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
    en: 'The coordinates are {km, number} km from {site}, outside the patient’s municipality.',
    pt: 'As coordenadas ficam a {km, number} km de {site}, fora do concelho do doente.',
  },
  'row.misfit': {
    en: 'The row has {found, plural, one {# cell} other {# cells}} and the header has {expected}, so its values may be in the wrong columns.',
    pt: 'A linha tem {found, plural, one {# célula} other {# células}} e o cabeçalho tem {expected}, pelo que os valores podem estar nas colunas erradas.',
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
  'row.twoNames': {
    en: 'Line {line} has the same patient number with another name.',
    pt: 'A linha {line} tem o mesmo número de utente com outro nome.',
  },
  'row.choice': {
    en: '{column}: “{value}” is not one of: {choices}.',
    pt: '{column}: “{value}” não é nenhum destes: {choices}.',
  },
  'row.rounded': {
    en: '{column}: a spreadsheet has rounded “{value}” and lost its digits.',
    pt: '{column}: a folha de cálculo arredondou “{value}” e perdeu os algarismos.',
  },
  'row.twoDates': {
    en: 'The date is “{date}”, but the time is “{time}”.',
    pt: 'A data é “{date}”, mas a hora é “{time}”.',
  },
  'row.noTimes': { en: 'A return needs its end time.', pt: 'Uma volta precisa da hora de fim.' },
  'row.noUsualDuration': {
    en: 'There is no end time, and {site} has no usual duration in the settings.',
    pt: 'Falta a hora de fim, e {site} não tem duração habitual nas definições.',
  },
  'row.namesakes': {
    en: 'Several places are called {locality}. Give the municipality or the postcode.',
    pt: 'Há vários lugares com o nome {locality}. Indique o concelho ou o código postal.',
  },
  'row.unplaced': {
    en: 'The home cannot be placed: it has no coordinates, and its postcode, locality and municipality are not known.',
    pt: 'Não é possível localizar a morada: não tem coordenadas, e o código postal, a localidade e o concelho são desconhecidos.',
  },
  'row.farAddress': {
    en: 'The address leads {km, number} km from {site}. Check its postcode and municipality.',
    pt: 'A morada fica a {km, number} km de {site}. Verifique o código postal e o concelho.',
  },
  'row.sign': {
    en: 'A coordinate seems to have the wrong sign.',
    pt: 'Uma das coordenadas parece ter o sinal trocado.',
  },
  'row.zero': { en: 'The coordinates are 0, 0.', pt: 'As coordenadas são 0, 0.' },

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
  'doubt.assumedEnd': {
    en: 'There is no end time, so the usual {minutes} minutes are assumed.',
    pt: 'Falta a hora de fim, pelo que se presumem os {minutes} minutos habituais.',
  },
  'doubt.rough': {
    en: 'The home is placed only roughly ({precision}).',
    pt: 'A morada tem apenas uma localização aproximada ({precision}).',
  },
  'doubt.atSea': { en: 'The home’s coordinates are at sea.', pt: 'As coordenadas da morada ficam no mar.' },
  'doubt.farFromTown': {
    en: 'The home’s coordinates are {km} km from any town in {town}.',
    pt: 'As coordenadas da morada ficam a {km} km de qualquer localidade de {town}.',
  },

  'fix.swapped': { en: 'Swap them', pt: 'Trocá-las' },
  'fix.sign': { en: 'Correct the sign', pt: 'Corrigir o sinal' },
  'fix.useAddress': { en: 'Use the address instead', pt: 'Usar antes a morada' },
  'preview.moves': { en: 'New address', pt: 'Morada nova' },
  'preview.move': {
    en: '{count, plural, one {# other trip follows, on {first}} other {# other trips follow, from {first}}}.',
    pt: '{count, plural, one {Muda mais # deslocação, a {first}} other {Mudam mais # deslocações, desde {first}}}.',
  },
  'preview.keepHome': { en: 'Only for this file', pt: 'Só para este ficheiro' },
  'preview.movedTo': {
    en: 'This requisition now comes on {date}. Still booked: {trip}',
    pt: 'Esta requisição vem agora a {date}. Continua marcada: {trip}',
  },
  'preview.siteNotInFile': {
    en: 'This file has nothing for the site: {trip}',
    pt: 'Este ficheiro não tem nada para o local: {trip}',
  },
};
