export const HELP = {
  'help.title': { en: 'Help', pt: 'Ajuda' },
  'help.open': { en: 'Help (F1)', pt: 'Ajuda (F1)' },
  'help.guide': { en: 'Guide', pt: 'Guia' },
  'help.about': { en: 'About', pt: 'Sobre' },
  'help.chapters': { en: 'Chapters', pt: 'Capítulos' },

  'about.lead': {
    en: 'Plans shared non-emergency patient transport for one hospital. It never connects to a network.',
    pt: 'Planeia o transporte partilhado não urgente de doentes de um hospital. Nunca se liga a uma rede.',
  },
  'about.folder': { en: 'Data folder: {folder}', pt: 'Pasta de dados: {folder}' },
  'about.support': { en: 'Support', pt: 'Apoio técnico' },
  'about.support.lead': {
    en: 'The support file has versions, counts, settings and the log of errors. It holds no patient’s data, and you can read it before you send it.',
    pt: 'O ficheiro de apoio tem versões, contagens, definições e o registo de erros. Não contém dados de doentes, e pode lê-lo antes de o enviar.',
  },
  'about.support.save': { en: 'Save the support file', pt: 'Guardar o ficheiro de apoio' },
  'about.licences': { en: 'Licences', pt: 'Licenças' },
  'about.credits': {
    en: 'Roads are © OpenStreetMap contributors (ODbL). Place names come from GeoNames (CC BY 4.0), and the coastline from Natural Earth.',
    pt: 'As estradas são © colaboradores do OpenStreetMap (ODbL). Os topónimos vêm do GeoNames (CC BY 4.0) e a linha de costa do Natural Earth.',
  },
  'about.licence': { en: 'Boleia’s licence (MIT)', pt: 'Licença do Boleia (MIT, em inglês)' },
  'about.notices': {
    en: 'Third-party code, fonts and data',
    pt: 'Código, tipos de letra e dados de terceiros (em inglês)',
  },
};
