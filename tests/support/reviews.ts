export const SPOT = { item: null, name: 'The canvas', share: { x: 0, y: 0 }, onBoard: { x: 10, y: 10 } };
