/** A package's name as PyPI normalises it: `Django_Debug.Toolbar` is `django-debug-toolbar`. */
export function normalisePackageName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, "-");
}

/** What PyPI accepts as a name. */
export const PACKAGE_NAME = /^[a-z\d](?:[\w.-]{0,98}[a-z\d])?$/i;
