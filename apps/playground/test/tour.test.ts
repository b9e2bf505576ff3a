import { existsSync, mkdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { requiredInCi } from '@nexuskit/test-kit/services'
import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { TOUR } from '../src/tour/itinerary.js'
import { start } from './_instance.js'

const installed = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
const executablePath = requiredInCi(
  process.env.TEST_BROWSER || installed.find(existsSync),
  'the browser tests: no Chromium or Chrome is on the PATH, and TEST_BROWSER is not set',
)

const PAGES = ['tour', 'planner', 'live', 'audit']
const DESKTOP = { width: 1280, height: 900 }
const PHONE = { width: 360, height: 740 }

describe.skipIf(!executablePath)('in a browser', () => {
  let api
  let browser
  beforeAll(async () => {
    api = await start()
    const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
    browser = await chromium.launch({ executablePath, args })
  })
  afterAll(() => browser?.close())

  /** Opens a page. The test fails if that asks another origin for anything, or reports an error. */
  async function open(path, options = {}, server = api) {
    const { origin } = new URL(server.url)
    const context = await browser.newContext({ viewport: DESKTOP, locale: 'en-GB', ...options })
    const problems = []
    await context.route(
      (url) => url.protocol.startsWith('http') && url.origin !== origin,
      (route) => problems.push(route.request().url()) && route.abort(),
    )
    const page = await context.newPage()
    page.setDefaultTimeout(60_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && problems.push(message.text()))
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    await page.goto(origin + path)
    return page
  }

  const textOf = (locator) => expect.poll(() => locator.innerText(), { timeout: 60_000 })
  const response = (page) => textOf(page.getByRole('group', { name: 'Response' }))

  async function become(page, caller) {
    const loggedIn = page.waitForResponse((answer) => answer.request().postData()?.includes('demoLogIn'))
    await page.getByRole('radio', { name: caller }).check()
    await (await loggedIn).finished()
  }

  async function screenshot(page, name) {
    mkdirSync('.tmp/screenshots', { recursive: true })
    await page.screenshot({ path: `.tmp/screenshots/${name}.png`, fullPage: true })
  }

  test('each stop shows its source, and a result with its cost, time and SQL', async () => {
    const page = await open('/')
    const refusals = {
      auth: 'UNAUTHENTICATED',
      'jwt-auth': 'UNAUTHENTICATED',
      validate: 'BAD_USER_INPUT',
      complexity: 'QUERY_TOO_COMPLEX',
    }
    for (const { name, sentence } of TOUR) {
      await page.getByRole('link', { name, exact: true }).click()
      await page.getByText(sentence).waitFor()
      expect(await page.getByRole('group', { name: /^Source/ }).count()).toBeGreaterThan(0)
      await textOf(page.getByRole('status')).toMatch(/Cost [\d,]+\s+Time \d+ ms\s+SQL statements \d+/)
      const { errors } = JSON.parse(await page.getByRole('group', { name: 'Response' }).innerText())
      expect(errors?.[0].extensions.code, name).toBe(refusals[name])
      const isCut = (block) => block.scrollWidth > block.clientWidth || block.scrollHeight > block.clientHeight
      for (const block of await page.getByRole('group', { name: /^Source/ }).all())
        expect(await block.evaluate(isCut)).toBe(false)
      await screenshot(page, name)
    }
  })

  test('it opens on one query that succeeds for three callers, side by side', async () => {
    const page = await open('/')
    const answers = ['Response', 'As traveller', 'As admin'].map((name) =>
      page.getByRole('group', { name, exact: true }),
    )
    const [anonymous, traveller, admin] = await Promise.all(
      answers.map(async (each) => JSON.parse(await each.innerText())),
    )
    expect(anonymous).toEqual({ data: { country: { name: 'Portugal' }, viewer: null } })
    expect([traveller.errors, admin.errors]).toEqual([undefined, undefined])
    expect(admin.data.viewer.latestTrips.length).toBeGreaterThan(traveller.data.viewer.latestTrips.length)
    const tops = await Promise.all(answers.map(async (each) => (await each.boundingBox()).y))
    expect(new Set(tops).size).toBe(1)
  })

  test('the editor completes a field from the schema', async () => {
    const page = await open('/#/tour/scalars')
    await page.getByLabel('Query').fill('')
    await page.keyboard.type('{ peopleIn')
    await page.getByRole('option', { name: /peopleInCities/ }).click()
    await page.keyboard.press('Control+Enter')
    await response(page).toMatch(/^{\s+"data": {\s+"peopleInCities": "\d+"\s+}\s+}$/)
  })

  test('on a phone, a menu leads to each stop, and its source is not cut off', async () => {
    const page = await open('/', { viewport: PHONE })
    await page.getByRole('combobox', { name: 'Stop' }).selectOption('prisma')
    await response(page).toContain('Eiffel Tower')
    const isCut = (blocks) => blocks.map((block) => block.scrollWidth > block.clientWidth)
    expect(await page.getByRole('group', { name: /^Source/ }).evaluateAll(isCut)).toEqual([false, false, false])
    await screenshot(page, 'prisma-phone')
  })

  test('on a phone, the result of each stop starts on the first screen', async () => {
    const page = await open('/', { viewport: PHONE })
    for (const { name, sentence } of TOUR) {
      await page.getByRole('combobox', { name: 'Stop' }).selectOption(name)
      await page.getByText(sentence).waitFor()
      const { y } = await page.locator('.answer').first().boundingBox()
      expect(y, name).toBeLessThan(PHONE.height - 80)
    }
  })

  test('the first Tab stop leads to the editor', async () => {
    const page = await open('/#/tour/scalars')
    await response(page).toContain('peopleInCities')
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    expect(await page.getByLabel('Query').evaluate((editor) => editor === document.activeElement)).toBe(true)
  })

  test.for(['dataloader', 'classes'])('the stop for %s has no empty result', async (name) => {
    const page = await open(`/#/tour/${name}`)
    await response(page).toContain('Afghanistan')
    await response(page).not.toContain('null')
  })

  test('an answer goes once its query is edited, and a run shows that it is at work', async () => {
    const page = await open('/#/tour/scalars')
    const result = textOf(page.getByRole('region', { name: 'Result' }))
    await result.toContain('peopleInCities')
    await page.getByLabel('Query').fill('{ isDemo }')
    await result.toBe('Choose Run to see the answer.')
    const held = new Promise((resolve) => page.route('**/graphql', resolve, { times: 1 }))
    await page.getByRole('button', { name: 'Run' }).click()
    await result.toBe('Running…')
    await (await held).continue()
    await response(page).toContain('"isDemo": true')
  })

  test('edits and the caller outlast Back and a reload, until Reset', async () => {
    const page = await open('/#/tour/scalars')
    await become(page, 'traveller')
    await page.getByLabel('Query').fill('{ me { name } }')
    await page.getByRole('link', { name: 'core', exact: true }).click()
    await response(page).toContain('Germany')
    await page.goBack()
    await response(page).toContain('Demo traveller')
    await page.reload()
    await response(page).toContain('Demo traveller')
    await page.getByRole('button', { name: 'Reset' }).click()
    await response(page).toContain('peopleInCities')
    await textOf(page.getByLabel('Query')).toContain('peopleInCities')
  })

  test("one caller's errors go when the caller changes", async () => {
    const page = await open('/#/planner')
    await page.getByRole('button', { name: 'Save trip' }).click()
    await textOf(page.getByRole('alert')).toContain('UNAUTHENTICATED')
    await become(page, 'traveller')
    await page.getByRole('alert').waitFor({ state: 'detached' })
  })

  test('the caller decides what a query gives', async () => {
    const page = await open('/#/tour/auth')
    await response(page).toContain('UNAUTHENTICATED')
    await become(page, 'traveller')
    await response(page).toContain('Portugal by train')
    await response(page).not.toContain('Autumn in Kyoto')
    await become(page, 'admin')
    await response(page).toContain('Autumn in Kyoto')
  })

  test('an edited query runs, shows its SQL, and says what is wrong with it', async () => {
    const page = await open('/#/tour/typeorm')
    await page.getByLabel('Variables').fill('{ "language": "Icelandic" }')
    await page.keyboard.press('Control+Enter')
    await response(page).toContain('Reykjavík')
    await page.getByText('Show the SQL').click()
    await textOf(page.getByRole('group', { name: 'SQL' })).toMatch(/^SELECT/)

    await page.getByLabel('Variables').fill('{ language')
    await page.getByRole('button', { name: 'Run' }).click()
    await textOf(page.getByRole('alert')).toBe('The variables are not JSON.')
    await page.getByLabel('Query').fill('{ countries')
    await page.getByRole('button', { name: 'Run' }).click()
    await textOf(page.getByRole('alert')).toContain('Syntax Error')
  })

  test('a trip is planned by keyboard alone, with errors under their fields, and its title stays text', async () => {
    const page = await open('/')
    const tabTo = async (locator, key = 'Tab') => {
      await locator.waitFor()
      for (let left = 60; !(await locator.evaluate((element) => element === document.activeElement)); left--) {
        expect(left).toBeGreaterThan(0)
        await page.keyboard.press(key)
      }
    }
    await tabTo(page.getByRole('radio', { name: 'anonymous' }))
    await page.keyboard.press('ArrowRight')
    await response(page).toContain('Portugal by train')
    await tabTo(page.getByRole('link', { name: 'Plan a trip' }), 'Shift+Tab')
    await page.keyboard.press('Enter')

    const save = page.getByRole('button', { name: 'Save trip' })
    await tabTo(save)
    await page.keyboard.press('Enter')
    await textOf(page.locator('#title + .error')).toBe('Give the trip a title')
    await textOf(page.locator('fieldset + .error')).toBe('Choose one to twenty cities')
    expect(await page.getByLabel('Title').getAttribute('aria-invalid')).toBe('true')
    await screenshot(page, 'planner-errors')

    const cities = page.getByRole('region', { name: 'Cities' })
    await textOf(cities).toContain('Shanghai')
    await tabTo(page.getByRole('button', { name: 'Next' }), 'Shift+Tab')
    await page.keyboard.press('Enter')
    await textOf(cities).not.toContain('Shanghai')
    await tabTo(page.getByRole('searchbox'), 'Shift+Tab')
    await page.keyboard.type('reykjav')
    await textOf(cities).toMatch(/with\s+Reykjavík/)
    await tabTo(page.getByRole('checkbox', { name: 'Reykjavík' }))
    await page.keyboard.press('Space')
    const title = '<img src=x onerror="throw 1">'
    await tabTo(page.getByLabel('Title'))
    await page.keyboard.type(title)
    await page.keyboard.press('Enter')
    await textOf(page.getByRole('region', { name: 'Latest trips' })).toContain(`${title} Reykjavík`)

    await page.getByRole('link', { name: 'Tour' }).click()
    await response(page).toContain(JSON.stringify(title))
    expect(await page.locator('img').count()).toBe(0)
  })

  const panelOf = (page, caller) => page.getByRole('region', { name: `What the ${caller} sees` })
  const saveAs = (page, caller) => page.getByRole('button', { name: `Save a trip as the ${caller}` }).click()

  test('two callers have their own live lists, beside the subscription and its source', async () => {
    const page = await open('/#/live')
    const [traveller, admin] = ['traveller', 'admin'].map((caller) => panelOf(page, caller).getByRole('log'))
    await saveAs(page, 'admin')
    await textOf(admin).toMatch(/The admin’s weekend.*Lisbon/)
    await saveAs(page, 'traveller')
    for (const list of [traveller, admin]) await textOf(list).toMatch(/The traveller’s weekend.*Lisbon/)
    expect(await traveller.innerText()).not.toContain('admin')
    expect(await page.getByRole('alert').count()).toBe(0)
    await textOf(page.getByRole('group', { name: 'Subscription' })).toContain('subscription LiveTrips')
    await textOf(page.getByRole('main')).toContain('t.crud.trips()')
    await screenshot(page, 'live')
  })

  test('a live list says that its stream has ended, and goes on once the server is back', async () => {
    const first = await start()
    const page = await open('/#/live', {}, first)
    const status = panelOf(page, 'traveller').getByRole('status')
    await textOf(status).toBe('Live')
    await first.stop()
    await textOf(status).toContain('The stream ended')
    await start({ PORT: new URL(first.url).port })
    await saveAs(page, 'traveller')
    await textOf(panelOf(page, 'admin').getByRole('log')).toContain('The traveller’s weekend')
  })

  test('the audit shows what is closed, and on request what is open', async () => {
    const page = await open('/#/audit')
    await textOf(page.getByRole('row', { name: /^Query\.users / })).toContain('admin')
    expect(await page.getByRole('row', { name: /^Query\.countries / }).count()).toBe(0)
    await page.getByRole('checkbox').uncheck()
    await textOf(page.getByRole('row', { name: /^Query\.countries / })).toContain('public')
  })

  test.for([
    ['desktop', { viewport: DESKTOP, colorScheme: 'light' }],
    ['phone', { viewport: PHONE, colorScheme: 'dark' }],
  ])("each page fits a %s, and passes axe's checks", async ([size, options]) => {
    for (const name of PAGES) {
      const page = await open(`/#/${name}`, options)
      const loaded = { tour: 'SQL statements', planner: 'Shanghai', live: 'Demo admin', audit: 'Query.users' }
      await page.getByText(loaded[name]).first().waitFor()
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate('axe.run()')
      expect(
        violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
        name,
      ).toEqual([])
      expect(await page.evaluate('document.documentElement.scrollWidth'), name).toBeLessThanOrEqual(
        options.viewport.width,
      )
      await screenshot(page, `${name}-${size}`)
    }
  })

  test.for([
    ['/graphql/', 'TypeormStop'],
    ['/prisma/', 'PrismaStop'],
  ])('GraphiQL at %s opens with sample operations', async ([path, sample]) => {
    const page = await open(path)
    await textOf(page.getByRole('tablist').first()).toContain(sample)
  })

  test('the stop for Prisma links to its GraphiQL', async () => {
    const page = await open('/#/tour/prisma')
    expect(await page.getByRole('link', { name: 'Open /prisma in GraphiQL' }).getAttribute('href')).toBe('/prisma')
  })

  test('GraphiQL loads with no other origin', async () => {
    const page = await open('/graphql')
    await page.getByRole('button', { name: /Documentation Explorer/ }).click()
    await page.getByRole('link', { name: 'Subscription' }).first().waitFor()
  })
})
