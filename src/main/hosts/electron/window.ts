import { BrowserWindow, Menu } from 'electron';
import type { Wording } from '../../../shared/text/wording';

export async function openWindow(address: string, words: Wording): Promise<BrowserWindow> {
  Menu.setApplicationMenu(menuIn(words));

  const window = new BrowserWindow({
    title: 'Boleia',
    width: 1366,
    height: 768,
    minWidth: 1000,
    minHeight: 600,
    autoHideMenuBar: true,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  window.maximize();
  await window.loadURL(address);
  return window;
}

function menuIn({ t }: Wording): Menu {
  return Menu.buildFromTemplate([
    { label: 'Boleia', submenu: [{ role: 'quit', label: t('menu.quit') }] },
    { role: 'editMenu', label: t('menu.edit') },
    {
      label: t('menu.view'),
      submenu: [
        { role: 'zoomIn', label: t('map.zoomIn') },
        { role: 'zoomOut', label: t('map.zoomOut') },
        { role: 'resetZoom', label: t('menu.resetZoom') },
        { role: 'togglefullscreen', label: t('menu.fullScreen') },
      ],
    },
  ]);
}
