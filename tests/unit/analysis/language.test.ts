import { expect, it } from "vitest";
import { analyse } from "@/tests/unit/analysis/support";

it.each([
  ["How to keep your migrations small", "en"],
  ["Wie man mit Django eine Suche baut und testet", "de"],
  ["Une recherche pour votre site avec Django", "fr"],
  ["Cómo probar las vistas con pytest y Django", "es"],
  ["Como criar um site com Django em uma hora", "pt"],
  ["Как ускорить Django", "ru"],
  ["Як пришвидшити Django і її запити", "uk"],
  ["Django 的中间件", "zh"],
  ["Django でメールを送信する", "ja"],
  ["Django 마이그레이션 정리", "ko"],
  ["A week in Rio de Janeiro with the π and λ teams", "en"],
  ["Serverless Django", null],
])("reads “%s” as %s", (title, language) => {
  expect(analyse({ title }).language).toBe(language);
});
