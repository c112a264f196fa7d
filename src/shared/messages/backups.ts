export const BACKUPS = {
  'backup.lead': {
    en: 'Your own data, never the sample, is backed up every day and before each upgrade or restore, to {folder}.',
    pt: 'Os seus dados, nunca o exemplo, são copiados todos os dias e antes de cada atualização ou reposição, para {folder}.',
  },
  'backup.now': { en: 'Back up now', pt: 'Copiar agora' },
  'backup.action': { en: 'Restore', pt: 'Repor' },
  'backup.none': { en: 'There are no backups.', pt: 'Não há cópias de segurança.' },
  'backup.daily': { en: 'Daily', pt: 'Diária' },
  'backup.manual': { en: 'By hand', pt: 'Manual' },
  'backup.upgrade': { en: 'Before an upgrade', pt: 'Antes de uma atualização' },
  'backup.restore': { en: 'Before a restore', pt: 'Antes de uma reposição' },
  'backup.confirm': {
    en: 'Go back to the data of {time}? What you have now is kept as a copy. The settings, the retention period and the audit trail go back too, and any patient erased since then returns.',
    pt: 'Voltar aos dados de {time}? O que tem agora fica guardado numa cópia. As definições, o prazo de conservação e a auditoria também recuam, e os doentes apagados desde então voltam a aparecer.',
  },
  'upgrade.title': { en: 'Updating your data for this version', pt: 'A atualizar os dados para esta versão' },
  'upgrade.preparing': {
    en: 'A backup is made first. With years of data this takes about a minute.',
    pt: 'Primeiro é feita uma cópia de segurança. Com anos de dados, demora cerca de um minuto.',
  },
  'upgrade.converting': {
    en: 'If Boleia is closed meanwhile, nothing is lost, and it goes on at the next start.',
    pt: 'Se o Boleia for fechado entretanto, nada se perde e continua no próximo arranque.',
  },
  'backup.unsound': {
    en: 'That backup is damaged or gone, and nothing was changed. Choose another.',
    pt: 'Essa cópia está danificada ou já não existe, e nada foi alterado. Escolha outra.',
  },
  'backup.failed': {
    en: 'Today’s backup could not be made. {reason}',
    pt: 'Não foi possível fazer a cópia de segurança de hoje. {reason}',
  },
  'backup.secondFailed': {
    en: 'The last backup was not copied to {folder}. {reason}',
    pt: 'A última cópia de segurança não foi copiada para {folder}. {reason}',
  },
  'backup.folderAway': { en: 'That folder cannot be reached.', pt: 'Essa pasta não está acessível.' },
  'backup.badFolder': {
    en: '{folder} cannot be used. Type the full path of another folder that already exists.',
    pt: 'Não é possível usar {folder}. Escreva o caminho completo de outra pasta que já exista.',
  },
  'backup.second': { en: 'Second folder', pt: 'Segunda pasta' },
  'backup.second.lead': {
    en: 'Each backup is also copied here, in case this disk fails. Backups hold health data, so choose a drive or a share that is protected.',
    pt: 'Cada cópia vai também para aqui, para o caso de este disco avariar. As cópias têm dados de saúde: escolha uma unidade ou uma partilha protegida.',
  },
  'backup.second.path': { en: 'Full path', pt: 'Caminho completo' },
  'backup.second.use': { en: 'Use this folder', pt: 'Usar esta pasta' },
  'backup.second.stop': { en: 'Stop copying', pt: 'Deixar de copiar' },
  'backup.recovery': {
    en: 'The database is damaged or missing',
    pt: 'A base de dados está danificada ou em falta',
  },
  'backup.recovery.lead': {
    en: 'Restore the latest backup to carry on. What was saved after it will have to be entered again. A damaged file is kept in the data folder.',
    pt: 'Reponha a cópia mais recente para continuar. O que foi guardado depois dela terá de ser introduzido de novo. O ficheiro danificado fica na pasta de dados.',
  },
  'backup.recovery.none': {
    en: 'If you have a backup elsewhere, copy it into {folder} and open Boleia again. Otherwise, move the whole data folder away to start afresh.',
    pt: 'Se tiver uma cópia noutro sítio, coloque-a em {folder} e volte a abrir o Boleia. Caso contrário, mude toda a pasta de dados de sítio para recomeçar.',
  },
  'backup.deleteEarlier': {
    en: 'Back up, and delete the earlier ones…',
    pt: 'Copiar e eliminar as anteriores…',
  },
  'backup.deleteEarlier.action': { en: 'Delete the earlier backups', pt: 'Eliminar as cópias anteriores' },
  'backup.deleteEarlier.confirm': {
    en: 'This takes erased patients out of the backups. A new backup is made and checked, and then every other one is deleted, in the second folder too. You can no longer go back to an earlier day.',
    pt: 'Serve para retirar das cópias os doentes apagados. É feita e verificada uma nova cópia e depois todas as outras são eliminadas, também na segunda pasta. Deixa de ser possível voltar a um dia anterior.',
  },
};
