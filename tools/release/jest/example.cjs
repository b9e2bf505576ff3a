const { readFileSync } = require('node:fs')
const { format } = require('node:util')

const squeeze = (text) => text.replace(/\s+/g, '')

test('each entry point loads', () => {
  expect(() => require('./entries.js')).not.toThrow()
})

test("the README's first example prints what the README shows", async () => {
  const expected = squeeze(readFileSync('output.txt', 'utf8'))
  let printed = ''
  await new Promise((resolve) => {
    console.log = (...values) => {
      printed += squeeze(format(...values))
      if (printed === expected || !expected.startsWith(printed)) resolve()
    }
    require('./example.js')
  })
  expect(printed).toBe(expected)
})
