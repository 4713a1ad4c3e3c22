import type { Catalogue } from '../../entry'

/** The steps of the working of a circuit over points, of a broken rail and of a failed joint. */
export const networkWorking = {
  'step.branchLength': { it: 'lunghezza del ramo {branch}', en: 'length of branch {branch}' },
  'step.branchRatio': { it: 'rapporto della ricezione del ramo {branch}', en: 'receiver ratio of branch {branch}' },
  'step.branchCable': { it: 'cavo della ricezione del ramo {branch}', en: 'receiver cable of branch {branch}' },
  'step.branchLoad': {
    it: 'impedenza della ricezione del ramo {branch}',
    en: 'impedance of the receiver of branch {branch}',
  },
  'step.branchRelay': {
    it: 'fasore della tensione al relè del ramo {branch}',
    en: 'phasor of the relay voltage on branch {branch}',
  },
  'step.span': {
    it: 'tratto dal punto {from} al punto {n}, a {atM} m',
    en: 'span from point {from} to point {n}, at {atM} m',
  },
  'step.branchSpan': {
    it: 'tratto dal punto {from} al punto {n}, a {atM} m sul ramo {branch}',
    en: 'span from point {from} to point {n}, at {atM} m on branch {branch}',
  },
  'step.ahead': { it: 'ammettenza a valle del punto {n}', en: 'admittance past point {n}' },
  'step.step': {
    it: 'tensione nel punto {n} per ogni volt nel punto {from}',
    en: 'voltage at point {n} for each volt at point {from}',
  },
  'step.volts': { it: 'tensione fra le rotaie nel punto {n}', en: 'voltage across the rails at point {n}' },
  'step.across': { it: 'impedenza fra le rotaie nel punto {n}', en: 'impedance across the rails at point {n}' },
  'step.neverDrops': { it: 'nessuno shunt diseccita il relè {n}', en: 'no shunt drops relay {n}' },
  'step.earthed': {
    it: 'seconda linea verso il punto {n}, a terra',
    en: 'second line towards point {n}, which is earthed',
  },
  'step.openEnd': {
    it: 'seconda linea verso il punto {n}, aperta',
    en: 'second line towards point {n}, which is open',
  },
  'step.secondLine': { it: 'seconda linea verso il punto {n}', en: 'second line towards point {n}' },
  'step.toEarth': {
    it: 'dal punto {n} al collegamento trasversale o alla SSE',
    en: 'from point {n} to the cross bond or substation',
  },
  'step.breakOhm': {
    it: 'impedenza in serie della rottura, nel punto {n}',
    en: 'series impedance of the break, at point {n}',
  },
  'step.receiving': { it: '{words}, nel c.d.b. che riceve', en: '{words}, in the receiving circuit' },
  'symbol.Z_ci_#': { it: 'connessione induttiva nel punto {n}', en: 'bond at point {n}' },
  'symbol.J_#': { it: 'ammettenza all’ingresso del tratto {n}', en: 'admittance into span {n}' },
  'symbol.K_#': { it: 'ammettenza a monte del tratto {n}', en: 'admittance behind span {n}' },
  'symbol.H_#': {
    it: 'ammettenza verso l’alimentazione nel punto {n}',
    en: 'admittance towards the feed at point {n}',
  },
  'symbol.k_#': { it: 'eccesso del relè {n} sulla diseccitazione', en: 'excess of relay {n} over drop-away' },
  'symbol.w_#': {
    it: 'quota che un corto circuito franco lascia al relè {n}',
    en: 'share that a dead short leaves on relay {n}',
  },
  'symbol.b_#': {
    it: 'termine lineare dell’equazione dello shunt, relè {n}',
    en: 'linear term of the shunt’s equation, relay {n}',
  },
  'symbol.c_#': {
    it: 'termine noto dell’equazione dello shunt, relè {n}',
    en: 'constant term of the shunt’s equation, relay {n}',
  },
  'symbol.R_#': { it: 'shunt che diseccita il relè {n}', en: 'shunt that drops relay {n}' },
  'symbol.z_e': { it: 'impedenza mutua attraverso il terreno', en: 'mutual impedance through the earth' },
  'symbol.s': { it: 'quota di dispersione attraverso il terreno', en: 'share of the leakage through the earth' },
  'symbol.z_c': {
    it: 'impedenza della seconda linea, fra rotaie e terra',
    en: 'impedance of the second line, rails against earth',
  },
  'symbol.g_c': { it: 'conduttanza della seconda linea', en: 'conductance of the second line' },
  'symbol.u_c': { it: 'propagazione della seconda linea', en: 'propagation of the second line' },
  'symbol.Y_c': {
    it: 'ammettenza caratteristica della seconda linea',
    en: 'characteristic admittance of the second line',
  },
  'symbol.Y_t_#': { it: 'seconda linea oltre il punto {n}', en: 'second line past point {n}' },
  'symbol.U_rot': {
    it: 'tensione al relè più basso, con la rottura',
    en: 'voltage on the lowest relay, with the break',
  },
  'symbol.M': {
    it: 'impedenza dell’anello che dà la tensione di diseccitazione',
    en: 'loop impedance that gives the drop-away voltage',
  },
  'symbol.Z_g': {
    it: 'impedenza dei due c.d.b. vista dal giunto',
    en: 'impedance of both circuits, seen from the joint',
  },
} satisfies Catalogue
