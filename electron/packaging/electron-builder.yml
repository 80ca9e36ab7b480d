appId: org.panelwright.designer
productName: Panelwright
directories:
  output: release
  buildResources: electron/packaging
extraMetadata:
  main: dist/node/shell.js
files:
  - package.json
  - LICENSE
  - dist/{built,engine,node,renderer}/**
  - projects/**
  - '!projects/*/generated'
  - '!**/*.map'
# The host starts esbuild's binary and resolves real paths, and neither works inside an archive.
asar: false
# electron-builder leaves declarations out of `files`, and generated projects need the engine's.
extraResources:
  - from: dist/engine/index.d.ts
    to: app/dist/engine/index.d.ts
npmRebuild: false
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
# No other program may run its own code under the app's name, with the rights that the user gave the app.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
toolsets:
  # The default runtime needs libfuse2, which many distributions no longer install.
  appimage: '1.0.3'
# An AppImage installs nothing, so on Linux only the release's .deb registers this.
fileAssociations:
  - ext: panelwright
    name: Panelwright project
    mimeType: application/x-panelwright
    role: Editor
linux:
  target: AppImage
  category: Development
  maintainer: The Panelwright authors
# Only for the processor that builds it, since npm installs esbuild's binary for that one alone.
mac:
  target: dmg
  # Signed ad hoc, or macOS calls the download damaged. The hardened runtime would refuse such an app its frameworks.
  identity: '-'
  hardenedRuntime: false
  category: public.app-category.developer-tools
win:
  target: nsis
nsis:
  oneClick: false
  # Windows registers the file association only for such an install.
  perMachine: true
