import { createDrawing } from "../figures/drawing.js";
import { createPanel } from "../figures/panel.js";

Object.assign(globalThis, { notchwiseFigures: { createDrawing, createPanel } });
