import vue from '@vitejs/plugin-vue'
import { catalogueAsJson } from './page/catalogue.js'
import { ENTRY, oneFile } from './page/one-file.js'
import { inRoot, ROOT } from './paths.js'

/** @typedef {import('vite').InlineConfig} Config */

/** The Node builds of the PDF libraries read data files beside themselves, which a bundle does not have. */
const BROWSER_BUILDS = ['module', 'browser', 'production']

/** @type {Config} */
const common = { configFile: false, publicDir: false, logLevel: 'warn', cacheDir: inRoot('dist/.vite') }

/**
 * The interface, for the development server as well as the build.
 * @returns {Config}
 */
export const pageSource = () => ({ ...common, root: inRoot('renderer'), plugins: [vue()] })

/**
 * One HTML file, which the desktop window shows and a browser opens from disk.
 * @returns {Config}
 */
export const page = () => ({
  ...pageSource(),
  mode: 'production',
  plugins: [vue(), catalogueAsJson(), oneFile()],
  build: {
    outDir: inRoot('dist'),
    emptyOutDir: false,
    target: ['chrome114', 'firefox121', 'safari17'],
    modulePreload: false,
    cssCodeSplit: false,
    assetsInlineLimit: Infinity,
    license: { fileName: 'binario.licenses.md' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: {
      input: ENTRY,
      // pdfkit names its colour profile by a URL beside its own, though it never fetches it.
      transform: { define: { 'import.meta.url': '"file:///binario.html"' } },
      checks: { pluginTimings: false, ineffectiveDynamicImport: false },
      output: {
        format: 'cjs',
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        chunkFileNames: '[name].js',
      },
    },
  },
})

/**
 * A bundle for Node with its dependencies inside, so that nothing has to be installed beside it.
 * @param {{ entry: string, folder: string, name: string, format?: 'cjs' | 'es', banner?: string }} bundle
 * @returns {Config}
 */
export function forNode({ entry, folder, name, format = 'cjs', banner }) {
  const extension = format === 'cjs' ? 'cjs' : 'js'
  return {
    ...common,
    root: ROOT,
    define: { 'process.env.NODE_ENV': '"production"' },
    ssr: { noExternal: true, external: ['electron'], resolve: { conditions: BROWSER_BUILDS } },
    build: {
      ssr: inRoot(entry),
      outDir: inRoot('dist', folder),
      emptyOutDir: false,
      target: 'node18',
      minify: true,
      license: { fileName: `${name}.licenses.md` },
      assetsInlineLimit: Infinity,
      reportCompressedSize: false,
      rolldownOptions: {
        // A module that the command line loads late may be one that the library needs from the start.
        checks: { pluginTimings: false, ineffectiveDynamicImport: false },
        output: {
          format,
          entryFileNames: `${name}.${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
          // Starting the ES module loader only to reach Node's own modules would slow every command.
          dynamicImportInCjs: false,
          postBanner: (chunk) => (chunk.isEntry && banner ? banner : ''),
        },
      },
    },
  }
}
