export declare class Item { id: number }
