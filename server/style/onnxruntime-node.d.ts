// Version 1.17.0 was published without its declarations. It exports what the common package does.
declare module 'onnxruntime-node' {
  export * from 'onnxruntime-common';
}
