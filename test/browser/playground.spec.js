import { expect } from 'chai';
import { algorithms } from '../../docs/playground/algorithms.js';
import {
  addressHas,
  cells,
  choose,
  click,
  count,
  faults,
  fill,
  go,
  inView,
  indexOf,
  open,
  page,
  press,
  server,
  settled,
  step,
  tabTo,
  text,
  texts,
  visitInEachTest,
} from './visit.js';

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1).join(' ');

describe('the playground', () => {
  visitInEachTest();

  it('runs under a policy that forbids inline script', async () => {
    await open();
    await page.addScriptTag({ content: 'globalThis.ran = true' }).catch(() => {});
    expect(await page.evaluate('globalThis.ran')).to.equal(undefined);
    expect(faults.splice(0).join()).to.include('Content Security Policy');
  });

  it('links to the tutorial, the reference and the tuned loop', async () => {
    await open({ algorithm: 'upperBound' });
    const target = (name) => page.getByRole('link', { name }).getAttribute('href');
    expect(await target('Tutorial')).to.equal('../documents/tutorial.html');
    expect(await target('Reference')).to.equal('../functions/halfopen.upperBound.html');
    await page.click('#tuned');
    expect(await text('h1:has(~ pre)')).to.equal('lib/loops/bisect.ts');
  });

  describe('draws', () => {
    it('each variable where it points, and a value that is held', async () => {
      await open({ algorithm: 'pushHeap', values: '5 9', step: 7 });
      expect([await cells(), await text('.lit mark')]).to.eql(['5 5', 'hole.write(parent.read())']);
      expect(await Promise.all(['parent', 'hole', 'last'].map(indexOf))).to.eql([0, 1, 2]);
      expect(await text('.held [data-name=value] dd')).to.equal('9');
    });

    it('the lit line and the lit cell in view at each step, at 1280 × 720', async () => {
      await open({ algorithm: 'partialSortCopy', values: '3 4 2 1', room: 3 });
      const lines = new Set();
      while ((await text('#outcome')) === '') {
        await page.keyboard.press('ArrowRight');
        await page.evaluate(() => new Promise(requestAnimationFrame));
        const line = await text('.lit');
        lines.add(line);
        expect(await inView('.lit'), line).to.equal(true);
        if (await page.isVisible('.cells [data-event] >> nth=0'))
          expect(await inView('.cells [data-event]'), line).to.equal(true);
      }
      expect(lines.size).to.be.above(15);
      expect([await inView('#narration'), await inView('#play')]).to.eql([true, true]);
    });

    it('no two names over each other, as the window narrows', async () => {
      await open({ algorithm: 'sortHeap', step: 70 });
      for (const width of [1280, 340]) {
        await page.setViewportSize({ width, height: 720 });
        await page.evaluate(() => new Promise(requestAnimationFrame));
        const boxes = await page.$$eval('.mark', (marks) =>
          marks.map((mark) => mark.getBoundingClientRect().toJSON()),
        );
        const touch = (a, b) => a !== b && a.top === b.top && a.left < b.right && b.left < a.right;
        expect(boxes.map((a) => boxes.some((b) => touch(a, b)))).to.eql(Array(5).fill(false));
      }
    });

    it('two inputs and an output, and fades what a single pass has left', async () => {
      const inputs = { values: '1 2 4', second: '2 7 9' };
      await open({ algorithm: 'setDifference', container: 'reader', ...inputs });
      expect([await cells(), await cells('ys'), await cells('out')]).to.eql(['1 2 4', '2 7 9', '']);
      await press('End');
      expect(await cells('out')).to.equal('1 4');
      expect(await texts('[data-row=ys] .gone')).to.eql(['2']);
    });

    it('a heap as a tree, with the edges that break it', async () => {
      await open({ algorithm: 'makeHeap', values: '2 3 1 4' });
      expect(await texts('.tree .label')).to.eql(['2', '3', '1', '4']);
      expect(await page.locator('.broken').count()).to.equal(2);
      await press('End');
      expect((await texts('.tree .label')).join(' ')).to.equal(await cells());
      expect(await page.locator('.broken').count()).to.equal(0);
    });

    it('what has left a heap apart from it', async () => {
      for (const [algorithm, tree, apart] of [
        ['popHeap', ['3', '1', '2'], ['4']],
        ['sortHeap', [], ['1', '2', '3', '4']],
      ]) {
        await open({ algorithm, values: '4 3 2 1', step: 999 });
        expect([await texts('.tree .label'), await texts('.apart')]).to.eql([tree, apart]);
        expect(await text('.heap-end .index')).to.equal(String(tree.length));
        expect(await page.locator('.broken').count()).to.equal(0);
      }
    });

    it('lowerBound with the same comparisons on a list, and many more steps', async () => {
      const costs = [];
      for (const container of ['array', 'list']) {
        await open({ algorithm: 'lowerBound', container, value: 4, step: 999 });
        expect(await indexOf('result')).to.equal(3);
        expect(await text('#outcome')).to.equal('5 is the first value not less than 4.');
        costs.push({ comparisons: await count('compare'), steps: await count('step') });
      }
      expect(costs.map((cost) => cost.comparisons)).to.eql([4, 4]);
      expect(costs[1].steps).to.be.above(3 * costs[0].steps);
    });

    it('typed values as text', async () => {
      await open({ algorithm: 'sort', values: '<i>b</i> <b>"&', step: 99 });
      expect(await cells()).to.equal('<b>"& <i>b</i>');
      expect(await page.locator('main b, main i').count()).to.equal(0);
    });
  });

  describe('has a form that', () => {
    it('says how it took the values, and which field is wrong', async () => {
      await open({ algorithm: 'sort' });
      await fill('[name=values]', '10; 9; −2; 3e1;');
      await click('#finish');
      expect([await cells(), await text('#taken')]).to.eql(['-2 9 10 30', ' (4 numbers)']);
      await choose('[name=algorithm]', 'lowerBound');
      expect(await text('[role=alert]')).to.include('assumes sorted values');
      await fill('[name=value]', 'two');
      expect(await text('[role=alert]')).to.include('“two” is a word among numbers');
      expect(await page.getAttribute('[aria-invalid]', 'name')).to.equal('value');
    });

    it('spells a sample for a string, and takes typed text a character at a time', async () => {
      await open({ algorithm: 'search' });
      await click('[value=string]');
      expect(await cells()).to.equal('m i s s i s s i p p i');
      await fill('[name=values]', 'a ssi');
      await click('#finish');
      expect([await cells(), await indexOf('result')]).to.eql(['a ␣ s s i', 2]);
    });

    it('offers a choice of tests', async () => {
      await open({ algorithm: 'copyIf' });
      expect(await inView('#test-field')).to.equal(true);
      await choose('[name=test]', { label: 'x is odd' });
      await click('#finish');
      expect([await cells('out'), await page.isVisible('[name=value]')]).to.eql([
        '5 3 9 1 7',
        false,
      ]);
    });

    it('calls what is tested x, as the picture does, since value is a field', async () => {
      for (const algorithm of ['copyIf', 'removeIf', 'stablePartition']) {
        await open({ algorithm, step: 7 });
        expect(await texts('.held dt'), algorithm)
          .to.include('x')
          .and.not.include('value');
      }
    });

    it('carries the result of makeHeap on to popHeap', async () => {
      await open({ algorithm: 'makeHeap', values: '1 2 3 4', step: 999 });
      await choose('[name=algorithm]', 'popHeap');
      expect(await text('#message')).to.include('assumes a heap');
      await click('text=Use the result of makeHeap');
      expect([await cells(), await text('#message')]).to.eql(['4 2 3 1', '']);
      await press('End');
      await click('text=Use the result of popHeap');
      expect(await cells()).to.equal('3 2 1');
    });

    it('says what a container lacks, with the error of the library', async () => {
      for (const [algorithm, container, lacks, error] of [
        ['sort', 'list', 'advance(n), which a List', 'random-access iterator'],
        ['sort', 'string', 'write(), which a string', 'writable'],
        ['minElement', 'reader', 'a second pass, which a single pass', 'forward iterator'],
      ]) {
        await open({ algorithm, container });
        expect(await text('#message')).to.include(`needs ${lacks}`);
        expect(await text('#thrown'))
          .to.include(`TypeError: ${algorithm}: `)
          .and.include(error);
        expect(await texts('.lacking')).to.eql(['no', 'yes']);
        expect(await page.isVisible('#play')).to.equal(false);
      }
    });

    it('gives a reason, and no raw error, where its own sample cannot run', async () => {
      for (const [algorithm, container, reason] of [
        ['mismatch', 'reader', 'two ranges lie in one container'],
        ['adjacentDifference', 'string', 'letters have no difference'],
      ]) {
        await open({ algorithm, container });
        expect(await page.innerText('body'))
          .to.include(reason)
          .and.not.include('Error');
      }
    });
  });

  describe('by keyboard alone', () => {
    it('is set up and run', async () => {
      await open();
      await tabTo('[name=algorithm]');
      await page.keyboard.type('merge');
      await press('Tab', 'ArrowUp', 'Tab', ...'1,4', 'Tab', ...'2,3');
      await tabTo('#finish');
      await press('Enter');
      expect(await text('#code')).to.include('reader(ys)');
      expect(await cells('out')).to.equal('1 2 3 4');
    });

    it('plays, pauses, steps and steps back', async () => {
      await open({ algorithm: 'reverse', values: 'a b c' });
      await press('End');
      expect(await cells()).to.equal('c b a');
      while ((await count('write')) > 0) await press('ArrowLeft');
      expect(await cells()).to.equal('a b c');
      await press('ArrowRight');
      expect([await cells(), await text('#event')]).to.eql([
        'c b a',
        'Swap the values at 0 and 2.',
      ]);

      await press('Home');
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 60_000);
      await page.keyboard.press('Space');
      await page.clock.runFor(800);
      expect([await step(), await text('#play')]).to.eql([3, 'Pause']);
      await page.keyboard.press('Space');
      await page.clock.runFor(5000);
      expect([await step(), await text('#play')]).to.eql([3, 'Play']);
    });

    it('carries the result of makeHeap past pushHeap, on the way to popHeap', async () => {
      await open({ algorithm: 'makeHeap', values: '1 2 3 4' });
      await press('End');
      await tabTo('[name=algorithm]');
      await press('ArrowDown', 'ArrowDown');
      await tabTo('#carry');
      await press('Enter');
      expect([await text('#name'), await cells()]).to.eql(['popHeap', '4 2 3 1']);
    });

    it('steps after a container has been chosen', async () => {
      await open();
      await click('[value=list]');
      await press('ArrowRight', 'ArrowRight', 'ArrowLeft');
      expect([await step(), await page.isChecked('[value=list]')]).to.eql([1, true]);
    });
  });

  describe('has an address that', () => {
    it('opens the same moment', async () => {
      await open();
      await fill('[name=values]', '4, 3, 2, 1');
      await choose('[name=algorithm]', 'rotate');
      await fill('[name=middle]', '1');
      await click('[value=forwardList]');
      for (let i = 0; i < 9; i++) await click('#forward');
      await addressHas('step', 9);
      const shown = await page.innerText('#scene');
      await go(page.url());
      expect([await page.innerText('#scene'), await step()]).to.eql([shown, 9]);
    });

    it('follows Play, and is exact as the page loses the focus', async () => {
      await open({ algorithm: 'sort' });
      await choose('#pace', 'Fast');
      await click('#play');
      await page.waitForURL((url) => url.searchParams.get('step') > 25);
      const [shown, search] = await page.evaluate(() => {
        dispatchEvent(new Event('blur'));
        return [document.querySelector('#progress').value, location.search];
      });
      expect(new URLSearchParams(search).get('step')).to.equal(shown);
    });

    it('keeps up with a key that is held past the browser’s limit', async () => {
      await open({ algorithm: 'sort' });
      await page.evaluate(() => {
        const held = { key: 'ArrowRight', repeat: true, bubbles: true };
        for (let i = 0; i < 250; i++)
          document.body.dispatchEvent(new KeyboardEvent('keydown', held));
      });
      await addressHas('step', 250);
      await choose('[name=algorithm]', 'reverse');
      await page.goBack();
      await settled();
      expect([await text('#name'), await step()]).to.eql(['sort', 250]);
    });

    it('goes Back to the scene before, and Forward again', async () => {
      await open({ algorithm: 'find', step: 3 });
      await choose('[name=algorithm]', 'reverse');
      await click('[value=list]');
      for (const [move, scene, at] of [
        ['goBack', 'reverse on an array', 0],
        ['goBack', 'find on an array', 3],
        ['goForward', 'reverse on an array', 0],
      ]) {
        await page[move]();
        await settled();
        expect([await text('#choice'), await step()]).to.eql([scene, at]);
        await addressHas('algorithm', await text('#name'));
      }
    });

    it('may be one that was shared before, or a name alone', async () => {
      await go(
        `${server.url}?algorithm=rotate&container=forwardList&values=4%2C+3%2C+2%2C+1&value=5&middle=1&step=1`,
      );
      expect([await text('#choice'), await step()]).to.eql(['rotate on a ForwardList', 1]);
      await press('Home');
      expect([await cells(), await indexOf('middle')]).to.eql(['4 3 2 1', 1]);
      for (const [address, name] of [
        ['index.html?algorithm=merge', 'merge'],
        ['index.html#popHeap', 'popHeap'],
        [
          'index.html?algorithm=popHeap&container=array&values=9+7+8+4+6+1+5+2+3&step=0#algorithm=search',
          'search',
        ],
      ]) {
        await go(server.url + address);
        await page.waitForSelector(`[aria-busy=false] #name:text-is("${name}")`);
        expect(await cells()).to.equal(algorithms.get(name).sample.values);
      }
    });
  });

  describe('on a phone', () => {
    beforeEach(() => page.setViewportSize({ width: 340, height: 700 }));

    it('opens on the scene, with a heap of 16 legible', async () => {
      await open({ algorithm: 'makeHeap', values: upTo(16), step: 20 });
      for (const part of ['.cells [data-event]', '#narration', '#line', '#play'])
        expect(await inView(part), part).to.equal(true);
      const sizes = await page.$$eval('.tree text, .slot span', (labels) =>
        labels.map((x) => parseFloat(getComputedStyle(x).fontSize) * (x.getScreenCTM?.().a ?? 1)),
      );
      expect(Math.min(...sizes)).to.be.within(11, 16);
      await click('summary');
      expect(await inView('[name=algorithm]')).to.equal(true);
    });

    it('fits, in light and in dark', async () => {
      const backgrounds = new Set();
      for (const [colorScheme, query] of [
        ['light', { algorithm: 'nthElement', step: 20, version: 'copy' }],
        ['light', { algorithm: 'sort', container: 'reader' }],
        ['dark', { algorithm: 'makeHeap', values: 'abcdefghijkl '.repeat(32) }],
        [
          'dark',
          { algorithm: 'transformInclusiveScan', values: 'abcdefghijkl '.repeat(9), step: 999 },
        ],
      ]) {
        await page.emulateMedia({ colorScheme });
        await open(query);
        await click('summary');
        expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(340);
        backgrounds.add(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
      }
      expect(backgrounds.size).to.equal(2);
    });

    it('fits the page of a tuned loop', async () => {
      await open({ algorithm: 'sort' });
      await page.goto(await page.$eval('#tuned', (link) => link.href));
      expect(await page.textContent('h1')).to.match(/^lib\//);
      expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(340);
    });

    it('keeps its buttons still while an output grows', async () => {
      await open({ algorithm: 'merge' });
      const height = () => page.$eval('#picture', (picture) => picture.offsetHeight);
      const before = await height();
      await press('End');
      expect(await height()).to.equal(before);
    });

    it('keeps the verdict of a check and its buttons in view', async () => {
      await open();
      await choose('#exercises', 'rotate');
      await click('#check');
      await page.waitForSelector('#verdict:text("Wrong result")');
      expect([await inView('#verdict'), await inView('#check')]).to.eql([true, true]);
    });

    it('goes to the code for an exercise, and to the picture for its run', async () => {
      await open();
      await choose('#exercises', 'find');
      expect([await inView('#run'), await inView('.cells')]).to.eql([true, false]);
      await click('#run');
      expect(await inView('.cells')).to.equal(true);
    });
  });
});
