import { readDependencyFile } from '../../../common/disk/installation';

const compiled = new Map<string, WebAssembly.Module>();

/** The setting that has a module made by Emscripten take its binary from a package, and not fetch it. */
export function binaryFrom(specifier: string) {
  const module = compiled.get(specifier) ?? new WebAssembly.Module(readDependencyFile(specifier));
  compiled.set(specifier, module);
  return {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    },
  };
}
