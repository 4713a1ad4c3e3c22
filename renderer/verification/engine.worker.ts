import type { Project } from '../../calc/project/project'
import { verifyCircuit } from '../../calc/verify'

// Each message is a project that holds one batch of circuits. The answer is their verifications, in order.
addEventListener('message', ({ data: project }: MessageEvent<Project>) => {
  postMessage(project.circuits.map((circuit) => verifyCircuit(project, circuit)))
})
