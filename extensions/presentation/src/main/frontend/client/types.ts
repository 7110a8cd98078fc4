export const FOLDER = "nt:folder";
export const FILE = "nt:file";
export const ARTICLE = "exo:article";
export const WEB_CONTENT = "exo:webContent";
export const STYLE_SHEET = "exo:cssFile";
export const TITLE = "exo:title";

export type AccessLevel = "none" | "read" | "write" | "publish" | "manage";
export type Status = "draft" | "scheduled" | "published" | "changed" | "expired";
export type Values = Record<string, string>;

export interface Translation {
  status: Status;
  fields: Values;
  author?: string;
  time: string;
  published?: string;
  scheduled?: string;
  until?: string;
  review?: { author: string; time: string };
}

export interface FolderPermissions {
  read: string[];
  write: string[];
  publish: string[];
}

export interface Item {
  path: string;
  name: string;
  type: string;
  title: string;
  may: AccessLevel;
  revision?: number;
  language?: string;
  translations?: Record<string, Translation>;
  file?: { url: string; size: number; mediaType: string; image: boolean };
  permissions?: FolderPermissions;
  inherited?: boolean;
  standard?: boolean;
  mediaFolder?: string;
  /** Only in the answer to publishing. */
  withheldFiles?: string[];
}

export interface FieldType {
  name: string;
  label: string;
  kind:
    | "text"
    | "lines"
    | "html"
    | "code"
    | "integer"
    | "decimal"
    | "boolean"
    | "date"
    | "choice"
    | "image"
    | "link"
    | "tags"
    | "files";
  required: boolean;
  initial: string;
  choices: string[];
}

export interface DocumentType {
  name: string;
  label: string;
  offered: boolean;
  translatable: boolean;
  fields: FieldType[];
  dialog?: string;
}

export interface Choice {
  name: string;
  label: string;
}

export interface Catalog {
  types: DocumentType[];
  listTemplates: Choice[];
  languages: Choice[];
  sites: (Choice & { language: string })[];
  uploadLimit: number;
}

export interface Page {
  path: string;
  title: string;
  url: string;
  detail: boolean;
}
