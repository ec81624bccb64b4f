import type { Routes } from "../wire/route.js";

export const settingsRoutes: Routes = {};
