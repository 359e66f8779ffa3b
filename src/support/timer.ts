export type Cancel = () => void;
export type Timer = (callback: () => void, delay: number) => Cancel;
