import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const FIRST_WITH_FILE_PROTOCOL_FUSE = 29

// A runtime that Electron's own variable names is packed in place of a download.
const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH || undefined
const electronVersion = electronDist && readFileSync(join(electronDist, 'version'), 'utf8').trim().replace(/^v/, '')
const hasFileProtocolFuse = !electronVersion || Number.parseInt(electronVersion) >= FIRST_WITH_FILE_PROTOCOL_FUSE

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.binario.desktop',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'build/icons' },
  electronDist,
  electronVersion,
  electronLanguages: ['it', 'en', 'en-US', 'en-GB'],

  // The bundles hold their dependencies already.
  files: ['dist/main/**', 'dist/binario.*', 'LICENSE', 'assets/fonts/LICENSE', '!node_modules/**'],
  npmRebuild: false,

  // Binario makes no network call, so it has no updater and no update feed.
  publish: null,

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    ...(hasFileProtocolFuse && { grantFileProtocolExtraPrivileges: false }),
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    { ext: 'binario', name: 'Binario.Project', description: 'Binario', mimeType: 'application/x-binario' },
  ],

  win: { target: ['nsis', 'portable'] },
  nsis: {
    artifactName: '${productName}-${version}-setup.${ext}',
    oneClick: true,
    perMachine: false,
    packElevateHelper: false,
    differentialPackage: false,
    installerLanguages: ['it_IT', 'en_US'],
  },
  portable: { artifactName: '${productName}-${version}-portable.${ext}' },

  linux: {
    target: ['AppImage', 'deb'],
    // `binario` is the command line.
    executableName: 'binario-desktop',
    category: 'Science;Engineering',
    maintainer: 'The Binario contributors',
  },
  // A deb must name a home page. The release workflow gives the repository's address.
  extraMetadata: { homepage: process.env.BINARIO_HOMEPAGE ?? 'file:///opt/Binario' },

  mac: { target: 'dmg', category: 'public.app-category.productivity' },
  dmg: { writeUpdateInfo: false },
}
