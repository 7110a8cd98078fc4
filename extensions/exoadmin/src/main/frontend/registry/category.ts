import { api } from "../api/client";
import { segment } from "../api/paths";

export interface Entry {
  portlet: string;
  label: string;
  description: string;
  icon: string;
  access: string[];
}

export interface Category {
  revision: number;
  name: string;
  label: string;
  description: string;
  access: string[];
  portlets: Entry[];
}

export const categoryPath = ({ name }: Category) => `/categories/${segment(name)}`;

export const saveCategory = (category: Category, force?: "*") =>
  api.put<Category>(categoryPath(category), category, force ?? `"${category.revision}"`);
