// Text between single quotes, where no shell expands anything.

export const posixText = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
export const fishText = (text: string): string => `'${text.replace(/[\\']/g, '\\$&')}'`;
