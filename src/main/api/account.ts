import { userInfo } from 'node:os';

export function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // An account of a directory service may have no entry on this computer.
    return process.env.USER ?? process.env.USERNAME ?? '?';
  }
}
