/** A printable key is its character. Others have names: "enter", "space", "up", "ctrl-a", "alt-b". */
export type KeyName = string;

export interface MouseInput {
  type: "mouse";
  action: "press" | "drag" | "release" | "wheel-up" | "wheel-down";
  x: number;
  y: number;
}

export type Input = { type: "key"; name: KeyName } | { type: "paste"; text: string } | MouseInput;

export interface Size {
  width: number;
  height: number;
}
