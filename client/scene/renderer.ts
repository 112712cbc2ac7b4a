import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, type Renderer, Ticker } from 'pixi.js';

const EMULATORS = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** Not every browser owns up to the performance caveat, so the driver's name is read too. */
function hasGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const driver = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !EMULATORS.test(String(driver));
}

/** Emulated WebGL is several times slower than Canvas 2D. `?renderer=` in the address overrules the choice. */
function createRenderer(): Promise<Renderer> {
  // Left to itself, this asks for every refresh of the screen. The scene moves it on whenever it draws.
  Ticker.system.autoStart = false;
  Ticker.system.stop();
  const asked = new URLSearchParams(location.search).get('renderer');
  return autoDetectRenderer({
    preference: (asked === null ? hasGpu() : asked === 'webgl') ? ['webgl', 'canvas'] : ['canvas'],
    antialias: true,
    autoDensity: true,
    resolution: devicePixelRatio,
  });
}

let spare: Promise<Renderer> | undefined;

/** So that Pixi loads while the server reads the scenario. A failure is for whoever takes the renderer to report. */
export function prepareRenderer(): void {
  spare = createRenderer();
  spare.catch(() => {});
}

export function takeRenderer(): Promise<Renderer> {
  const renderer = spare ?? createRenderer();
  spare = undefined;
  return renderer;
}
