export const TOPICS = ['guide', 'rules', 'limits', 'glossary', 'shortcuts', 'about'] as const
export type Topic = (typeof TOPICS)[number]
