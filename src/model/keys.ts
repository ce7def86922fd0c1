/** A printable key is its character. Others have names: "enter", "space", "up", "ctrl-a", "alt-b". */
export type KeyName = string;

/** A key as the help spells it, and a word or two on what it does. */
export type Offer = readonly [key: string, label: string];

export interface MouseInput {
  type: "mouse";
  action: "press" | "drag" | "release" | "wheel-up" | "wheel-down";
  x: number;
  y: number;
}

/** How far one notch of the wheel scrolls. */
export const WHEEL_LINES = 3;

export type Input = { type: "key"; name: KeyName } | { type: "paste"; text: string } | MouseInput;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}
