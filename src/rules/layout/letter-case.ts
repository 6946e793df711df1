export const isLowerCase = (text: string): boolean => text === text.toLowerCase();
export const isUpperCase = (text: string): boolean => text === text.toUpperCase();
