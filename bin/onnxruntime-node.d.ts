// This release of the runtime ships without its types.
declare module "onnxruntime-node" {
  import * as runtime from "onnxruntime-common";
  export default runtime;
}
