// `panelwright check`, as a whole process, on a project of 80 screens, 4,500 widgets and 5 languages.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath } from '../../codegen/common/disk/installation';
import { writeFiles } from '../../schema/disk/transaction';
import { blankProject } from '../../schema/format/blank';
import { printProject } from '../../schema/writing/write-project';

const [SCREENS, WIDGETS, RUNS, TARGET_SECONDS] = [80, 4500, 3, 10];
const WORDS = {
  en: 'heating water pump timer level reset mode filter door light sensor ready the of pressure outside',
  de: 'Heizung Wasser Pumpe Zeitschaltuhr Stufe zurücksetzen Modus Filter Tür Licht Fühler bereit der von Druck außen',
  ar: 'تدفئة ماء مضخة مؤقت مستوى إعادة وضع مرشح باب ضوء مستشعر جاهز في من ضغط خارج',
  hi: 'तापन पानी पंप टाइमर स्तर रीसेट मोड फ़िल्टर दरवाज़ा रोशनी सेंसर तैयार का से दबाव बाहर',
  th: 'ความร้อน น้ำ ปั๊ม เวลา ระดับ รีเซ็ต โหมด ตัวกรอง ประตู ไฟ เซ็นเซอร์ พร้อม ของ จาก ความดัน ภายนอก',
};

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 2147483647) % below;

const project = blankProject('Large', 800, 480);
project.settings.languages = Object.keys(WORDS).map((id) => ({ id }));
project.typographies = { body: { size: 16 }, small: { size: 12 }, strong: { size: 18, weight: 600 } };
project.components = {
  Row: {
    width: 190,
    height: 30,
    properties: { title: { type: 'text' } },
    widgets: [{ type: 'Text', name: 'title', width: 190, height: 30, text: { bind: 'title' } }],
  },
};

/** Each text is a new one, so that no layout is shared between widgets. */
function addText(words, ending = '', wildcards = undefined) {
  const id = `text${Object.keys(project.texts).length}`;
  const chosen = Array.from({ length: words }, () => random(16));
  project.texts[id] = { typography: ['body', 'small', 'strong'][random(3)], wildcards };
  for (const [language, all] of Object.entries(WORDS)) {
    const phrase = chosen.map((at) => all.split(' ')[at]).join(language === 'th' ? '' : ' ');
    (project.translations[language] ??= {})[id] = phrase + ending;
  }
  return id;
}

const number = (type) => ({ n: { type, min: -10 * random(5), max: [9, 100, 250, 5000][random(4)] } });
const PLURAL = ' {n, plural, zero {#} one {# a} two {# b} few {# c} many {# d} other {# e}}';
// Of every ten widgets, eight show a text.
const KINDS = [
  () => ({ type: 'Box' }),
  () => ({ type: 'Slider' }),
  () => ({ type: 'Text', text: addText(2) }),
  () => ({ type: 'Text', text: addText(3), shrinkTo: 9 }),
  () => ({ type: 'Text', text: addText(12), wrap: 'word', height: 120 }),
  () => ({ type: 'Text', text: addText(1, ' {n} °C', number('decimal')) }),
  () => ({ type: 'Text', text: addText(1, PLURAL, number('integer')) }),
  () => ({ type: 'Button', label: addText(1) }),
  () => ({ type: 'Button', label: addText(1), whenPressed: { label: addText(1) } }),
  () => ({ type: 'Component', component: 'Row', properties: { title: addText(2) } }),
];

project.screens = {};
for (let index = 0; index < WIDGETS; index++) {
  const screen = (project.screens[index % SCREENS === 0 ? 'Home' : `Screen${index % SCREENS}`] ??= { widgets: [] });
  const place = { name: `widget${index}`, x: random(600), y: random(360), width: 190, height: 30 };
  screen.widgets.push({ ...place, ...KINDS[screen.widgets.length % KINDS.length]() });
}

const folder = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));
try {
  writeFiles(folder, printProject(project), { durable: false });
  const usage = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const call = ['--import', usage, installedPath('cli', 'panelwright.js'), 'check', folder, '--json'];
    const { stdout, stderr } = spawnSync(process.execPath, call, { encoding: 'utf8', maxBuffer: 1 << 28 });
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
    const codes = JSON.parse(stdout).diagnostics.map(({ code }) => code);
    return { wall: (performance.now() - start) / 1e3, processor: (userCPUTime + systemCPUTime) / 1e6, maxRSS, codes };
  });
  const least = (key) => Math.min(...runs.map((run) => run[key]));
  const [{ codes }] = runs;
  const found = [...new Set(codes)].map((code) => `${codes.filter((each) => each === code).length} ${code}`);
  console.log(
    `check: ${SCREENS} screens, ${WIDGETS} widgets, ${Object.keys(project.texts).length} texts, 5 languages; found ${found.join(', ')}`,
  );
  console.log(
    `  ${least('wall').toFixed(1)} s (target: under ${TARGET_SECONDS} s), ${least('processor').toFixed(1)} s of processor time, ${Math.round(least('maxRSS') / 1024)} MB; best of ${RUNS}`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
