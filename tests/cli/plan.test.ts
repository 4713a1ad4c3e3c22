import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { onLine, projectOf } from '../cases/awkward-layouts'
import { temporaryFolder } from '../temporary-folder'
import { describeWith } from '../window/harness/machine'
import { onPath } from '../window/harness/programs'
import { binario, fileHolding, inRepository } from './binario'

/** Debian's packages are for its own Python, which may not be the first on the path. */
const PYTHON = '/usr/bin/python3'
const python = (script, file) => JSON.parse(execFileSync(PYTHON, ['-c', script, file], { encoding: 'utf8' }))
const hasEzdxf = spawnSync(PYTHON, ['-c', 'import ezdxf']).status === 0

const READ_DXF = `
import ezdxf, json, sys
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
space = drawing.modelspace()
print(json.dumps({
  'faults': [each.message for each in audit.errors + audit.fixes],
  'units': drawing.units,
  'layers': [layer.dxf.name for layer in drawing.layers],
  'used': sorted({each.dxf.layer for each in space}),
  'inserts': [[each.dxf.layer, each.dxf.name, len(each.block())] for each in space.query('INSERT')],
  'texts': [[each.dxf.layer, each.plain_text(), each.dxf.insert.y] for each in space.query('TEXT')],
}))`
const READ_SVG = `
import json, sys, xml.etree.ElementTree as tree
print(json.dumps([each.text for each in tree.parse(sys.argv[1]).iter('{http://www.w3.org/2000/svg}text')]))`

const NAMES = ['Forlì È', '%%c %%u 5%', '^J^I', '\\P\\U+0041{\\fA;}', '<b>&amp;"', '%<\\AcVar>%']
const awkward = () =>
  fileHolding(
    projectOf(
      NAMES.map((id, at) => onLine(id, '1', at * 900, at * 900 + 900)),
      { title: 'one\n0\nEOF' },
    ),
  )

function exported(input, name) {
  const output = join(temporaryFolder(), name)
  expect(binario(['export', input, '-o', output, '--lang', 'it']).status).toBe(0)
  return output
}
const station = inRepository('assets/examples/station.binario')

describeWith({ 'python3-ezdxf': hasEzdxf }, 'the plan for CAD', () => {
  it('is a sound DXF in millimetres, with a layer for each kind of thing and symbols as blocks', () => {
    const { faults, units, layers, used, inserts, texts } = python(READ_DXF, exported(station, 'plan.dxf'))
    expect([faults, units]).toEqual([[], 4])
    expect(layers).toEqual(expect.arrayContaining(used))
    expect(used).toEqual(
      expect.arrayContaining(['ROTAIE', 'GIUNTI', 'CONNESSIONI_INDUTTIVE', 'ALIMENTAZIONI', 'CARTIGLIO']),
    )
    expect(inserts.filter(([layer, name]) => layer === 'GIUNTI' && name === 'GIUNTO_ISOLANTE')).toHaveLength(17)
    expect(inserts.filter(([, , parts]) => parts === 0)).toEqual([])
    const heightOf = (words) => texts.find(([, text]) => text === words)[2]
    expect(heightOf('III')).toBeGreaterThan(heightOf('II'))
    expect(heightOf('III')).toBeLessThan(297)
  })

  it('keeps accents and control codes as text in the DXF', () => {
    const file = exported(awkward(), 'plan.DXF')
    const { faults, texts } = python(READ_DXF, file)
    expect(faults).toEqual([])
    expect(texts.map(([, text]) => text.replaceAll('\u200b', ''))).toEqual(
      expect.arrayContaining([...NAMES, 'one 0 EOF']),
    )
    expect(readFileSync(file, 'utf8')).not.toMatch(/%%|%<|\\[A-Za-z]|\^\S/)
  })

  it('keeps them as text in the SVG', () => {
    expect(python(READ_SVG, exported(awkward(), 'plan.svg'))).toEqual(expect.arrayContaining(NAMES))
  })
})

describeWith({ poppler: onPath('pdfinfo') }, 'the plan as a PDF', () => {
  it('is on A3 sheets, with its title block', () => {
    const file = exported(station, 'plan.pdf')
    expect(execFileSync('pdfinfo', [file], { encoding: 'utf8' })).toMatch(/1190.55 x 841.89 pts \(A3\)/)
    const text = execFileSync('pdftotext', [file, '-'], { encoding: 'utf8' })
    for (const words of ['Piano dei circuiti di binario', '1 di 1', '30+160', 'Provvisorio'])
      expect(text).toContain(words)
  })
})
