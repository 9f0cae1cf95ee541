export interface Markup {
  tag: string
  attributes: Record<string, string> | null
  children: (Markup | string)[]
}

export declare function badge(label: string, tone?: 'neutral' | 'warning'): Markup
